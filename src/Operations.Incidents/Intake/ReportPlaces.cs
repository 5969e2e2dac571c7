using System.Text.Json;
using Operations.Incidents.Events;
using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Incidents.Intake;

/// <summary>Reads the fields that say where one report applies, and snaps them to the network.</summary>
internal sealed class ReportPlaces(RoadNetwork network, ReportFields fields, bool fromPhone)
{
    private readonly Snapper _snapper = new(network, fields);

    public RoadEvent OnRoads(RoadEvent report)
    {
        var (roads, at) = Roads();
        return report with
        {
            Roads = roads,
            At = at,
            Share = roads is [var road] && at is { } position ? Math.Round(network.Project(road, position).Share, 3) : null,
            Unit = fields.OptionalId("unit"),
        };
    }

    public RoadId OneRoad() =>
        Roads().Roads switch
        {
            [var road] => road,
            [] => default,
            _ => fields.Refuse<RoadId>("road", "must be a single road."),
        };

    /// <summary>Those named, or else all, narrowed to some classes if any are given.</summary>
    public IReadOnlyList<RoadId> SweptRoads()
    {
        var classes = fields.Texts("classes", 20)?.Select(name => fields.ChoiceOf<RoadClass>(name, "classes")).ToList();
        var named = (fields["road"] ?? fields["roads"] ?? fields["geometry"] ?? fields["at"]) is null ? network.RoadIds : Roads().Roads;
        var roads = Limited([.. named.Where(road => classes is null or [] || classes.Contains(network[road].Class))], "classes");
        return roads.Count > 0 || fields.Hold is not null
            ? roads
            : fields.Refuse<RoadId[]>("classes", "no road of these classes lies there.") ?? [];
    }

    public SiteReported Placed(SiteReported site)
    {
        var (node, at) = (Node(), Position());
        return node is null && at is { } position && _snapper.Site(position) is { } hit
            ? site with
            {
                Node = hit.Node,
                At = at,
                Spot = SpotOf(hit),
            }
            : site with
            {
                Node = node,
                At = at,
            };
    }

    public UnitReported Placed(UnitReported unit)
    {
        var (node, at) = (Node(), Position());

        // A call for help from the middle of a field must not wait in the queue of held reports, nor a phone's every fix flood it.
        var mayHold = (unit.Activity is null && !fromPhone) || unit.Role is not null;
        return node is null && at is { } position && _snapper.Unit(position, mayHold) is [var nearest, ..] hits
            ? unit with
            {
                Node = nearest.Node,
                At = at,
                Near = [.. hits.Select(SpotOf)],
            }
            : unit with
            {
                Node = node,
                At = at is { } given && Snapper.IsOnEarth(given) ? at : null,
            };
    }

    public RoadId? RoadNamed(string id, string field) =>
        RoadId.TryParse(id, out var road) && network.Contains(road)
            ? road
            : fields.Refuse<RoadId?>(field, $"the incident's network has no road '{id}'.");

    private static RoadSpot SpotOf(RoadHit hit) => new(hit.Road, Math.Round(hit.Share, 3));

    private (IReadOnlyList<RoadId> Roads, GeoPoint? At) Roads()
    {
        var at = Position();
        if (fields.Text("road") is { } one)
        {
            return RoadNamed(one, "road") is { } road ? ([road], NearOrNull(road, at)) : ([], null);
        }

        if (fields.Texts("roads", ReportLimits.MostRoads) is [_, ..] many)
        {
            return ([.. many.Select(id => RoadNamed(id, "roads")).OfType<RoadId>()], null);
        }

        if (fields["geometry"] is { } json && ReportGeometry.Read(json, fields) is { } geometry)
        {
            if (geometry.OnlyPoint is null)
            {
                var between = fields.Flag("between") ? _snapper.Between(geometry.Ends.First, geometry.Ends.Last) : [];
                return (Limited([.. _snapper.Roads(geometry).Union(between).OrderBy(road => road.Index)], "geometry"), null);
            }

            at = geometry.OnlyPoint;
        }

        if (at is null && fields.Hold is null)
        {
            fields.Refuse<string>("road", "is required, or else roads, at or geometry.");
        }

        return at is { } position && _snapper.Road(position) is { } hit ? ([hit.Road], at) : ([], null);
    }

    /// <summary>A position beside a road's id is kept only where it can say which part of that road is meant.</summary>
    private GeoPoint? NearOrNull(RoadId road, GeoPoint? at) =>
        at is { } position && network.Project(road, position).Metres <= ReportLimits.RoadMetres ? at : null;

    private IReadOnlyList<RoadId> Limited(IReadOnlyList<RoadId> roads, string field) =>
        roads.Count <= ReportLimits.MostRoads
            ? roads
            : fields.Refuse<RoadId[]>(field, $"takes in {roads.Count} roads, and a report may name {ReportLimits.MostRoads}.") ?? [];

    private NodeId? Node() =>
        fields.Text("node") switch
        {
            null => null,
            var id when NodeId.TryParse(id, out var node) && network.Contains(node) => node,
            var id => fields.Refuse<NodeId?>("node", $"the incident's network has no node '{id}'."),
        };

    private GeoPoint? Position()
    {
        if (fields["at"] is not { } at)
        {
            if ((fields["road"] ?? fields["roads"] ?? fields["geometry"] ?? fields["node"]) is null && fields.Text("place") is { } place)
            {
                fields.HoldFor(HoldCause.UnknownPlace, $"place: '{place}' has no position. Put it on the map.");
            }

            return null;
        }

        var parts = at.ValueKind == JsonValueKind.Object ? new ReportFields(at, "UTC") : null;
        return parts?.Number("lat", -180, 180) is { } lat && parts.Number("lon", -180, 180) is { } lon
            ? new GeoPoint(lat, lon)
            : fields.Refuse<GeoPoint?>("at", "must have the numbers lat, from -90 to 90, and lon, from -180 to 180.");
    }
}
