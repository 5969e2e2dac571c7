using NetTopologySuite.Geometries;
using Operations.Formats.Layers;
using Operations.Incidents;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Formats.Exports;

/// <summary>The times, places and lines that all exports share.</summary>
internal sealed class ExportView(ExportInput input)
{
    private readonly Dictionary<string, Site> _sites = input.Situation.Sites.ToDictionary(site => site.Id);

    public RoadNetwork Network => input.Ledger.Network;

    public IEnumerable<UnitPlan> UnitPlans => input.Plan!.Units.Where(unit => input.Unit is null || unit.Unit == input.Unit);

    public static Geometry? PointAt(GeoPoint? position) => position is { } at ? Shapes.Through([at]) : null;

    /// <summary>In the incident's own time zone.</summary>
    public DateTimeOffset? TimeAt(int? seconds) =>
        seconds is null
            ? null
            : IncidentTime.Local(
                DateTimeOffset.FromUnixTimeSeconds(input.Situation.AsOf.ToUnixTimeSeconds() + seconds.Value),
                input.Situation.TimeZone
            );

    public GeoPoint? PositionOfSite(string? id) =>
        _sites.GetValueOrDefault(id ?? "") is { } site ? site.At ?? Network.PositionOf(site.Node) : null;

    public string? NameOfSite(string? id) => _sites.GetValueOrDefault(id ?? "")?.Name ?? id;

    /// <summary>Where a step's work is, or where its drive ends.</summary>
    public GeoPoint? PositionOf(PlanStep step) =>
        step.Road is { } road
            ? Network.MiddleOf(road)
            : PositionOfSite(step.Site) ?? (step.To is { } node ? Network.PositionOf(node) : null);

    /// <summary>The line that a step drives, in its direction; empty for one that stays in place.</summary>
    public List<GeoPoint> LineOf(PlanStep step)
    {
        var line = new List<GeoPoint>();
        var node = step.From;
        foreach (var road in node is null ? [] : step.Roads ?? (step is { Kind: StepKind.Clear, Road: { } cleared } ? [cleared] : []))
        {
            var shape = Network.ShapeOf(road).ToArray();
            line.AddRange((Network[road].From == node ? shape : Enumerable.Reverse(shape)).Skip(line.Count == 0 ? 0 : 1));
            node = Network[road].OtherEnd(node!.Value);
        }

        return line;
    }

    /// <summary>The names of a step's roads in their order, each once.</summary>
    public string? RoadNamesOf(PlanStep step) =>
        (step.Roads ?? (step.Road is { } road ? [road] : [])).Select(id => Network[id].Name).OfType<string>().Distinct().ToList()
            is [_, ..] names
            ? string.Join(" > ", names)
            : null;
}
