using Operations.Formats.Files;
using Operations.Formats.Layers;

namespace Operations.Formats.Exports;

internal static class PlanSheets
{
    public static Sheet Steps(ExportInput input)
    {
        var view = new ExportView(input);
        return new Sheet(
            "Plan",
            [
                "planVersion",
                "unit",
                "step",
                "action",
                "start",
                "end",
                "roadNames",
                "kilometres",
                "roadId",
                "site",
                "siteName",
                "need",
                "commodity",
                "quantity",
                "lat",
                "lon",
                "why",
            ],
            from unit in view.UnitPlans
            from entry in unit.Steps.Index()
            let step = entry.Item
            let at = view.PositionOf(step)
            select new SheetRow(
                view.LineOf(step) is [_, ..] line ? Shapes.Through(line) : ExportView.PointAt(at),
                input.Plan!.Version,
                unit.Unit,
                entry.Index + 1,
                Words.Camel(step.Kind),
                view.TimeAt(step.Start),
                view.TimeAt(step.End),
                view.RoadNamesOf(step),
                step.Roads is { } roads ? Math.Round(roads.Sum(road => (double)view.Network[road].LengthMetres) / 1000, 2) : null,
                step.Road?.ToString(),
                step.Site,
                view.NameOfSite(step.Site),
                step.Need,
                step.Commodity,
                step.Quantity,
                at?.Lat,
                at?.Lon,
                step.Why?.Text
            )
        );
    }

    public static Sheet Problems(ExportInput input) =>
        new(
            "Problems",
            ["subject", "problem", "remedy"],
            input.Plan!.Problems.Select(problem => new SheetRow(null, problem.Subject, problem.Reason, problem.Remedy))
        );
}
