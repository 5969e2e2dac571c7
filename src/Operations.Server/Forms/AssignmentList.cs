using Microsoft.AspNetCore.Http;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Server.Desk;
using Operations.Server.Plans;
using static Operations.Server.Forms.FormPage;

namespace Operations.Server.Forms;

/// <summary>ICS-204: a sheet for each group of units, with what each is to do in the operational period.</summary>
internal sealed class AssignmentList(FormPage page, FormQuery query, Situation situation, Plan? plan)
{
    private readonly FormWords _words = page.Words;
    private readonly (DateTimeOffset From, DateTimeOffset To) _period = query.Period(situation.TimeZone, situation.AsOf, from =>
        from.AddHours(12)
    );

    private string Title => _words["Assignment list (ICS 204)", "Lista de asignaciones (ICS 204)"];

    private string Chief => _words["Operations section chief", "Jefe de la sección de operaciones"];

    private string Supervisor => _words["Group supervisor", "Supervisor del grupo"];

    private string Instructions => _words["Special instructions", "Instrucciones especiales"];

    private string Communications => _words["Communications", "Comunicaciones"];

    public static async Task<IResult> PageAsync(DeskCall call, [AsParameters] FormQuery query, PlanStore plans, HttpResponse response) =>
        new AssignmentList(
            new FormPage(call, query),
            query,
            call.Situation(),
            (await plans.NewestAsync(call.Incident.Id, call.Cancel))?.Plan
        ).Answer(response);

    private IResult Answer(HttpResponse response)
    {
        var units = situation.Units.Where(unit => string.IsNullOrEmpty(query.Unit) || unit.Id == query.Unit);
        var sheets = units
            .GroupBy(unit => unit.Role)
            .OrderBy(group => group.Key)
            .Select(group => Sheet(_words.Role(group.Key), [.. group]));
        var panel = page.Panel(
            Input(Chief, "chief", query.Chief),
            Input(Supervisor, "supervisor", query.Supervisor),
            Input(Instructions, "instructions", query.Instructions),
            Input(Communications, "communications", query.Communications)
        );
        return page.Answer(response, Title, Html.Of($"{panel}{sheets.DefaultIfEmpty(Sheet(null, []))}"));
    }

    private Html Sheet(string? group, List<Unit> units) =>
        page.Sheet(
            Title,
            _period,
            signatureBox: 9,
            Box(_words["3. Group", "3. Grupo"], group),
            Box(
                _words["4. Operations personnel", "4. Personal de operaciones"],
                $"{Chief}: {query.Chief}\n{Supervisor}: {query.Supervisor}",
                wide: true
            ),
            Box(
                _words["5. Resources assigned", "5. Recursos asignados"],
                Table(
                    [
                        _words["Resource", "Recurso"],
                        _words["Leader", "Responsable"],
                        _words["Persons", "Personas"],
                        _words["Contact", "Contacto"],
                        _words["Equipment and notes", "Equipo y notas"],
                    ],
                    units.Select(unit => new[] { FormWords.Unit(unit), unit.Leader, null, null, NotesOn(unit) })
                )
            ),
            Box(_words["6. Work assignments", "6. Asignaciones de trabajo"], Html.Of($"{units.Select(Assignment)}")),
            Box($"7. {Instructions}", query.Instructions, wide: true),
            Box($"8. {Communications}", query.Communications, wide: true)
        );

    private string NotesOn(Unit unit)
    {
        string?[] notes =
        [
            .. unit.Equipment,
            unit.CapacityKg > 0 ? $"{_words.Number(unit.CapacityKg)} kg" : null,
            unit.CapacityCubicMetres > 0 ? $"{_words.Number(unit.CapacityCubicMetres)} m³" : null,
            unit.InService ? null : _words["out of service", "fuera de servicio"],
        ];
        return string.Join(", ", notes.OfType<string>());
    }

    /// <summary>The unit's order; without one, its part of the plan, marked as a proposal.</summary>
    private Html Assignment(Unit unit)
    {
        var order = situation.Orders.FirstOrDefault(order =>
            order.Unit == unit.Id && order.State is not (OrderState.Declined or OrderState.Done)
        );
        var asOf = order?.AsOf ?? plan?.AsOf ?? situation.AsOf;
        var steps = order?.Steps.Skip(order.NextStep) ?? plan?.Units.FirstOrDefault(part => part.Unit == unit.Id)?.Steps ?? [];
        var ownWork = steps.Where(step => step.Kind == StepKind.Clear).Select(step => step.Road).OfType<RoadId>().ToHashSet();

        // Work that is overdue is still to do, so only a period that lies ahead leaves out the steps before it.
        var rows = steps
            .Where(step =>
                asOf.AddSeconds(step.Start) <= _period.To && (_period.From <= situation.AsOf || asOf.AddSeconds(step.End) >= _period.From)
            )
            .Select(step => new[] { _words.Time(asOf.AddSeconds(step.Start)), Describe(step) + Waits(step, ownWork) })
            .ToList();
        var standing =
            rows.Count == 0 ? _words["no work in this period", "sin trabajo en este periodo"]
            : order is null ? _words["PROPOSED, not yet released", "PROPUESTA, aún sin emitir"]
            : $"{_words["ordered", "orden emitida"]} {_words.Time(order.ReleasedAt)}";
        var danger = order is { UnsafeRoads: [_, ..] roads }
            ? Warning(
                $"{_words["Do not follow this order. Not open:", "No siga esta orden. No está abierta:"]} {string.Join("; ", roads.Take(10).Select(_words.Road))}"
            )
            : Html.None;
        var table = rows.Count == 0 ? Html.None : Table([_words["Start", "Inicio"], _words["Task", "Tarea"]], rows, "steps");
        return Html.Of($"<h3>{FormWords.Unit(unit)}: {standing}</h3>{danger}{table}");
    }

    private string Describe(PlanStep step) =>
        step switch
        {
            { Kind: StepKind.Clear, Road: { } road } =>
                $"{_words["Clear", "Despejar"]} {_words.Road(road)}, {_words.Number((step.End - step.Start) / 3600.0)} h",
            { Kind: StepKind.Collect, Road: { } road } =>
                $"{_words["Collect", "Recoger"]} {_words.Number(step.Quantity ?? 0)} m³: {_words.Road(road)}",
            { Kind: StepKind.Tip } =>
                $"{_words["Tip", "Descargar"]} {_words.Number(step.Quantity ?? 0)} m³ {_words["at", "en"]} {_words.Site(step.Site)}",
            { Kind: StepKind.Load } =>
                $"{_words["Load", "Cargar"]} {_words.Goods(step.Quantity, step.Commodity)} {_words["at", "en"]} {_words.Site(step.Site)}",
            { Kind: StepKind.Deliver } =>
                $"{_words["Deliver", "Entregar"]} {_words.Goods(step.Quantity, step.Commodity)} {_words["to", "en"]} {_words.Site(step.Site)}",
            { Kind: StepKind.Survey } => $"{_words["Survey", "Reconocer"]} {_words.Way(step.Roads ?? [])}",
            { IsCheck: true } =>
                $"{_words["Check the way to", "Comprobar el acceso a"]} {_words.Site(step.Site)}: {_words.Way(step.Roads ?? [])}",
            _ => $"{_words["Drive", "Conducir"]} {_words.Way(step.Roads ?? [])}",
        };

    /// <summary>A driver with only this sheet must know which roads of the way others have yet to clear.</summary>
    private string Waits(PlanStep step, HashSet<RoadId> ownWork) =>
        step.Roads?.Except(ownWork).Intersect(situation.Roads.Select(shut => shut.Road)).Select(_words.Road).ToList() is [_, ..] shut
            ? $". {_words["Blocked now; pass only once cleared:", "Bloqueada ahora; pase solo cuando esté despejada:"]} {string.Join("; ", shut)}"
            : "";
}
