using Microsoft.AspNetCore.Http;
using Operations.Server.AfterAction;
using Operations.Server.Desk;
using Operations.Server.Replay;
using static Operations.Server.Forms.FormPage;

namespace Operations.Server.Forms;

/// <summary>The after-action report, for printing.</summary>
internal sealed class AfterActionPage(AfterActionReport report, FormWords words)
{
    private string Planned => words["As first planned", "Según el primer plan"];

    public static async Task<IResult> PageAsync(DeskCall call, [AsParameters] FormQuery query, PlanIndex index, HttpResponse response)
    {
        var page = new FormPage(call, query);
        var parts = new AfterActionPage(await AfterActionReview.OfAsync(call, index), page.Words);
        var title = page.Words["After-action report", "Informe posterior a la acción"];
        var content = Html.Of($"{parts.Totals()}{parts.Charts()}{parts.Sites()}{parts.Needs()}");
        return page.Answer(response, title, page.Article($"{title}: {call.Ledger.Settings.Name}", content));
    }

    private Html Totals()
    {
        var totals = report.Totals;
        (string Label, double Figure)[] figures =
        [
            (words["People cut off at some time", "Personas aisladas en algún momento"], totals.PeopleCutOff),
            (words["People still cut off", "Personas aún aisladas"], totals.PeopleStillCutOff),
            (words["Person-hours cut off", "Horas-persona de aislamiento"], totals.CutOffPersonHours),
            (words["Roads cleared", "Vías despejadas"], totals.RoadsCleared),
            (words["Delivered (kg)", "Entregado (kg)"], totals.DeliveredKg),
            (words["Still owed (kg)", "Pendiente (kg)"], totals.OwedKg),
            (words["Orders released", "Órdenes emitidas"], totals.Orders),
            (words["Overrides by a dispatcher", "Decisiones manuales"], totals.Overrides),
        ];
        return Html.Of(
            $"""
            <p>{words.Time(report.Start)} – {words.Time(report.End)}</p>
            <div class="boxes">{figures.Select(figure => Box(figure.Label, words.Number(figure.Figure)))}</div>
            """
        );
    }

    private Html Charts()
    {
        var people = StepChart.Draw(
            words["People cut off", "Personas aisladas"],
            report.Series,
            words,
            new(words["Actual", "Real"], "#b3261e", "none", point => point.PeopleCutOff),
            new(Planned, "#333", "7 4", point => point.PlannedPeopleCutOff)
        );
        var goods = StepChart.Draw(
            words["Needs met (kg)", "Necesidades atendidas (kg)"],
            report.Series,
            words,
            new(words["Delivered", "Entregado"], "#14599c", "none", point => point.DeliveredKg),
            new(Planned, "#333", "7 4", point => point.PlannedDeliveredKg),
            new(words["Asked for", "Solicitado"], "#8a6100", "2 3", point => point.DeliveredKg + point.OwedKg)
        );
        return Html.Of($"{people}{goods}");
    }

    private Html Sites() =>
        Html.Of(
            $"""<h3>{words["Sites that were cut off", "Lugares que quedaron aislados"]}</h3>{Table(
        [words["Site", "Lugar"], words["People", "Personas"], words["Cut off", "Aislado"], Planned, words["Reconnected", "Reconectado"], words["Hours in all", "Horas en total"]],
        report.Sites.Select(site => new[]
        {
            site.Name, words.Number(site.People), words.Time(site.CutOffAt), words.Time(site.PlannedAt), words.Time(site.ReconnectedAt), words.Number(site.HoursCutOff),
        }))}"""
        );

    private Html Needs() =>
        Html.Of(
            $"""<h3>{words["Needs", "Necesidades"]}</h3>{Table(
        [words["Site", "Lugar"], words["Delivered", "Entregado"], words["Owed", "Pendiente"], words["Deadline", "Plazo"], Planned, words["Met", "Atendida"]],
        report.Needs.Select(need => new[]
        {
            need.SiteName, words.Goods(need.Delivered, need.Commodity), words.Number(need.Owed), words.Time(need.Deadline), words.Time(need.PlannedAt), words.Time(need.MetAt),
        }))}"""
        );
}
