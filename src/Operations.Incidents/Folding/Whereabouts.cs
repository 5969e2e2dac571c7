using Operations.Incidents.Events;
using Operations.Incidents.Intake;
using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Incidents.Folding;

/// <summary>
/// Where a unit is. Beside a blockage, a GPS fix cannot tell one side from the other, so the unit stays on the side that it came from.
/// </summary>
/// <param name="Near">The roads that its last fix may lie on; null when it was placed on a node.</param>
/// <param name="CameFrom">Its node before it entered the road that it is on.</param>
internal sealed record Whereabouts(
    NodeId Node,
    DateTimeOffset Since,
    GeoPoint? At = null,
    IReadOnlyList<RoadSpot>? Near = null,
    NodeId? CameFrom = null
)
{
    public static Whereabouts? After(Whereabouts? before, UnitReported report, DateTimeOffset at, RoadNetwork network, RoadBook roads)
    {
        if (report.Node is not { } node)
        {
            return report.At is null || before is null ? before : before with { At = report.At, Since = at };
        }

        if (report is not { Near: [var nearest, ..] near, At: { } fix })
        {
            return new Whereabouts(node, at, report.At);
        }

        var cameFrom = before?.Near?[0].Road == nearest.Road ? before.CameFrom : before?.Node;
        var side = near.All(spot => roads.IsOpen(spot.Road))
            ? node
            : SideReached(before?.Node, near, fix, network, roads) ?? roads.SideOf(nearest) ?? node;
        return new Whereabouts(side, at, fix, near, cameFrom);
    }

    public bool MayBeOn(RoadId road)
    {
        for (var index = 0; index < Near?.Count; index++)
        {
            if (Near[index].Road == road)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A unit that meets a blockage may already have been snapped to the node beyond it.</summary>
    public Whereabouts AfterShutting(IReadOnlyList<RoadId> shut, RoadNetwork network, RoadBook roads) =>
        Near is [var nearest, ..] && At is { } fix && shut.Any(MayBeOn)
            ? this with
            {
                Node = roads.SideOf(nearest, ReportLimits.FixErrorMetres) ?? SideReached(CameFrom, Near, fix, network, roads) ?? Node,
            }
            : this;

    /// <summary>The node nearest to the fix on the side that the unit comes to first by open roads.</summary>
    private static NodeId? SideReached(NodeId? start, IReadOnlyList<RoadSpot> near, GeoPoint fix, RoadNetwork network, RoadBook roads)
    {
        var ends = near.SelectMany(spot => new[] { network[spot.Road].From, network[spot.Road].To }).ToList();
        if (
            start is null
            || (ends.Contains(start.Value) ? start : network.FirstReached(start.Value, ends, fix, roads.IsOpen)) is not { } entry
        )
        {
            return null;
        }

        var side = new List<NodeId> { entry };
        for (var reached = 0; reached < side.Count; reached++)
        {
            foreach (var spot in near)
            {
                var road = network[spot.Road];
                if (
                    (road.From == side[reached] || road.To == side[reached])
                    && roads.IsOpen(spot.Road)
                    && !side.Contains(road.OtherEnd(side[reached]))
                )
                {
                    side.Add(road.OtherEnd(side[reached]));
                }
            }
        }

        return side.MinBy(node => network.PositionOf(node).MetresTo(fix));
    }
}
