using Microsoft.AspNetCore.Http;
using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Server.Desk;
using Operations.Server.Review;
using static Operations.Server.Forms.FormPage;

namespace Operations.Server.Forms;

/// <summary>ICS-214: what one unit reported and was told, in the order in which it happened.</summary>
internal sealed class ActivityLog(FormWords words, Dictionary<string, NeedReported> needs)
{
    public static IResult Page(DeskCall call, [AsParameters] FormQuery query, HttpResponse response)
    {
        var (page, situation) = (new FormPage(call, query), call.Situation());
        var unit = situation.Units.FirstOrDefault(unit => unit.Id == query.Unit)
            ?? throw (
                string.IsNullOrEmpty(query.Unit)
                    ? new BadInputException("unit: is required.")
                    : RefusedException.NotFound($"unit: the incident has no unit '{query.Unit}'.")
            );
        var (words, events) = (page.Words, call.Ledger.Hindsight().Events.ToList());
        var log = new ActivityLog(
            words,
            events
                .Select(moment => moment.Event)
                .OfType<NeedReported>()
                .GroupBy(need => need.Need)
                .ToDictionary(need => need.Key, need => need.Last())
        );
        var own = events.FindAll(moment => Feed.UnitOf(moment.Event) == unit.Id || moment.Event.Sender == $"unit:{unit.Id}");
        DateTimeOffset[] ends = [situation.AsOf, .. own.Select(moment => moment.At)];
        var period = query.Period(situation.TimeZone, ends.Min(), from => ends.Append(from).Max());
        var rows = own.Where(moment => moment.At >= period.From && moment.At <= period.To && !Feed.IsRoutine(moment.Event))
            .Select(moment => new[] { words.Time(moment.At), log.Entry(moment.Event) })
            .Where(row => row[1].Length > 0);

        var (title, agency) = (
            words["Activity log (ICS 214)", "Registro de actividades (ICS 214)"],
            words["Home agency", "Organismo de origen"]
        );
        var sheet = page.Sheet(
            title,
            period,
            signatureBox: 8,
            Box(words["3. Name", "3. Nombre"], unit.Leader),
            Box(words["4. ICS position", "4. Puesto en el SCI"], $"{words["Leader", "Responsable"]}, {FormWords.Unit(unit)}"),
            Box($"5. {agency}", query.Agency),
            Box(
                words["6. Resources assigned", "6. Recursos asignados"],
                string.Join(", ", [$"{words.Role(unit.Role)}: {FormWords.Unit(unit)}", .. unit.Equipment]),
                wide: true
            ),
            Box(
                words["7. Activity log", "7. Registro de actividades"],
                Table([words["Time", "Hora"], words["Notable activities", "Actividades destacadas"]], rows, "steps")
            )
        );
        return page.Answer(response, title, Html.Of($"{page.Panel(Input(agency, "agency", query.Agency))}{sheet}"));
    }

    private string Entry(IncidentEvent entry)
    {
        var clock = entry.SuspectObservedAt is null
            ? null
            : words["Time of receipt: the sender's clock was wrong", "Hora de recepción: el reloj del remitente era incorrecto"];
        return string.Join(". ", new[] { Describe(entry), entry.Note, clock }.OfType<string>());
    }

    private string? Describe(IncidentEvent entry) =>
        entry switch
        {
            RoadBlocked report => $"{words["Reported blocked", "Informó de un bloqueo"]}: {words.Roads(report.Roads)}{Aside(report.Cause)}"
                + Aside(
                    report.ClearingMinutes is { } minutes
                        ? $"{words.Number(minutes)} min {words["of work left", "de trabajo pendiente"]}"
                        : null
                ),
            RoadClosed report => $"{words["Reported closed", "Informó de un cierre"]}: {words.Roads(report.Roads)}{Aside(report.Cause)}",
            RoadCleared report => $"{words["Cleared", "Despejó"]} {words.Roads(report.Roads)}",
            ReliefLoaded load =>
                $"{words["Loaded", "Cargó"]} {words.Goods(load.Quantity, load.Commodity)} {words["at", "en"]} {words.Site(load.Site)}",
            ReliefDelivered delivery => $"{words["Delivered", "Entregó"]} {Delivery(delivery.Need, delivery.Quantity)}",
            DebrisHauled { Road: { } road } haul =>
                $"{words["Collected", "Recogió"]} {words.Number(haul.CubicMetres)} m³: {words.Road(road)}",
            DebrisHauled haul =>
                $"{words["Tipped", "Descargó"]} {words.Number(haul.CubicMetres)} m³ {words["at", "en"]} {words.Site(haul.Site)}",
            NeedReported need => $"{words["Reported a need", "Informó de una necesidad"]}: {Delivery(need.Need, need.Quantity)}",
            OrderReleased order => $"{words["Order from", "Orden de"]} {order.Sender}: "
                + (
                    order.Steps.Select(Job.Of).FirstOrDefault(job => job is not null) is { } first
                        ? Describe(first)
                        : words["stand by", "quedar a la espera"]
                ),
            OrderAnswered { State: OrderState.Accepted } => words["Accepted the order", "Aceptó la orden"],
            OrderAnswered { State: OrderState.Declined } answer => words["Declined the order", "Rechazó la orden"] + Aside(answer.Reason),
            OrderAnswered { State: OrderState.Done } => words["Finished the order", "Terminó la orden"],
            UnitReported { Activity: { } activity } report => Describe(activity) + (report.Job is { } job ? $": {Describe(job)}" : ""),
            UnitReported { Role: not null } => words["Checked in", "Se registró"],
            _ => null,
        };

    private static string Aside(string? text) => string.IsNullOrEmpty(text) ? "" : $"; {text}";

    private string Delivery(string id, double? quantity) =>
        needs.TryGetValue(id, out var need)
            ? $"{(quantity is null ? need.Commodity : words.Goods(quantity, need.Commodity))} {words["for", "para"]} {words.Site(need.Site)}"
            : $"{words.Number(quantity ?? 0)} ({id})";

    private string Describe(Job job) =>
        (job.Kind, RoadId.TryParse(job.Subject, out var road)) switch
        {
            (JobKind.Clear, true) => $"{words["clear", "despejar"]} {words.Road(road)}",
            (JobKind.Haul, true) => $"{words["haul from", "retirar escombros de"]} {words.Road(road)}",
            (JobKind.Survey, true) => $"{words["survey", "reconocer"]} {words.Road(road)}",
            (JobKind.Check, _) => $"{words["check the way to", "comprobar el acceso a"]} {words.Site(job.Subject)}",
            _ => $"{words["deliver", "entregar"]} {Delivery(job.Subject, null)}",
        };

    private string Describe(UnitActivity activity) =>
        activity switch
        {
            UnitActivity.Available => words["Available", "Disponible"],
            UnitActivity.UnderWay => words["Under way", "En camino"],
            UnitActivity.Arrived => words["Arrived", "Llegó"],
            UnitActivity.Working => words["Began work", "Empezó a trabajar"],
            UnitActivity.OnBreak => words["On a break", "En descanso"],
            UnitActivity.BrokenDown => words["Broken down", "Avería"],
            UnitActivity.NeedsHelp => words["Called for help", "Pidió ayuda"],
            _ => words["Out of service", "Fuera de servicio"],
        };
}
