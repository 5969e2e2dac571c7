using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Roads.Snapping;

namespace Operations.Formats.Exports;

/// <summary>The situation as rows that can be imported again.</summary>
internal static class SituationSheets
{
    public static Sheet[] Of(ExportInput input)
    {
        var (view, situation, notes) = (new ExportView(input), input.Situation, NotesOf(input));
        return
        [
            new(
                "Roads",
                ["type", "roadId", "road", "cause", "clearingMinutes", "equipment", "earliestStart", "lat", "lon", "note"],
                from road in situation.Roads
                let at = road.At ?? view.Network.MiddleOf(road.Road)
                select new SheetRow(
                    Shapes.Through(view.Network.ShapeOf(road.Road).ToArray()),
                    road.State == RoadState.Blocked ? nameof(RoadBlocked) : nameof(RoadClosed),
                    road.Road.ToString(),
                    view.Network[road.Road].Name,
                    road.Cause,
                    road.ClearingSeconds is { } seconds ? Math.Round(seconds / 60.0, 2) : null,
                    road.Equipment,
                    view.TimeAt(road.EarliestStartSeconds),
                    at.Lat,
                    at.Lon,
                    road.Reports.Select(id => notes.GetValueOrDefault(("report", id))).LastOrDefault(note => note is not null)
                )
            ),
            new(
                "Sites",
                ["type", "site", "kind", "name", "people", "lat", "lon", "note"],
                from site in situation.Sites
                let at = view.PositionOfSite(site.Id)
                select new SheetRow(
                    ExportView.PointAt(at),
                    nameof(SiteReported),
                    site.Id,
                    Words.Camel(site.Kind),
                    site.Name,
                    site.People,
                    at?.Lat,
                    at?.Lon,
                    notes.GetValueOrDefault(("site", site.Id))
                )
            ),
            new(
                "Needs",
                ["type", "need", "site", "commodity", "quantity", "deadline", "priority", "note"],
                from need in situation.Needs
                select new SheetRow(
                    ExportView.PointAt(view.PositionOfSite(need.Site)),
                    nameof(NeedReported),
                    need.Id,
                    need.Site,
                    need.Commodity,
                    need.Quantity,
                    view.TimeAt(need.DeadlineSeconds),
                    need.Priority,
                    notes.GetValueOrDefault(("need", need.Id))
                )
            ),
            new(
                "Stock",
                ["type", "site", "commodity", "quantity", "note"],
                from stock in situation.Stocks
                select new SheetRow(
                    ExportView.PointAt(view.PositionOfSite(stock.Site)),
                    nameof(StockCounted),
                    stock.Site,
                    stock.Commodity,
                    stock.Quantity,
                    notes.GetValueOrDefault(($"stock {stock.Commodity}", stock.Site))
                )
            ),
            new(
                "Units",
                [
                    "type",
                    "unit",
                    "role",
                    "name",
                    "leader",
                    "equipment",
                    "capacityKg",
                    "capacityCubicMetres",
                    "shiftEnd",
                    "activity",
                    "lat",
                    "lon",
                    "note",
                ],
                from unit in situation.Units
                let at = unit.At ?? view.Network.PositionOf(unit.Node)
                select new SheetRow(
                    ExportView.PointAt(at),
                    nameof(UnitReported),
                    unit.Id,
                    Words.Camel(unit.Role),
                    unit.Name,
                    unit.Leader,
                    unit.Equipment.Count > 0 ? string.Join(", ", unit.Equipment) : null,
                    unit.CapacityKg,
                    unit.CapacityCubicMetres,
                    view.TimeAt(unit.ShiftEndSeconds),
                    Words.Camel(unit.Activity),
                    at.Lat,
                    at.Lon,
                    notes.GetValueOrDefault(("unit", unit.Id))
                )
            ),
        ];
    }

    // The newest note on each subject. Notes live on the reports, and not in the situation.
    private static Dictionary<(string Sort, string Id), string> NotesOf(ExportInput input)
    {
        var (ledger, sequence) = (input.Ledger, input.Situation.Sequence);
        var notes = new Dictionary<(string, string), string>();
        var noted = ledger.Through(sequence).Where(entry => entry.Note is not null && !ledger.IsRetracted(entry.Id, sequence));
        foreach (var entry in noted.OrderBy(entry => entry.ObservedAt))
        {
            notes[
                entry switch
                {
                    SiteReported site => ("site", site.Site),
                    NeedReported need => ("need", need.Need),
                    StockCounted stock => ($"stock {stock.Commodity}", stock.Site),
                    UnitReported unit => ("unit", unit.Unit),
                    _ => ("report", entry.Id),
                }
            ] = entry.Note!;
        }

        return notes;
    }
}
