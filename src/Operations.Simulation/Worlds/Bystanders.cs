using Operations.Incidents.Events;
using Operations.Roads;
using Operations.Simulation.Disasters;

namespace Operations.Simulation.Worlds;

/// <summary>Makes true whatever someone outside the simulation reports: a road that the user blocks with a click stops simulated units.</summary>
internal sealed class Bystanders(World world)
{
    private const int UnstatedWorkSeconds = Durations.Hour;

    private readonly Dictionary<string, (RoadId Road, Obstacle? Before)[]> _undo = [];

    public void Hear(IncidentEvent report)
    {
        if (Radio.IsOwn(report.Id))
        {
            // A retracted blockage of the simulation's own is still there, and the next unit to meet it will say so again.
            return;
        }

        Undo(report is ReportRetracted retraction ? retraction.Report : report.Replaces);
        switch (report)
        {
            case RoadBlocked or RoadClosed or RoadCleared:
                Apply((RoadEvent)report);
                break;
            case NeedReported need:
                world.Goods.Owed.Remove(need.Need);
                break;
            case NeedCancelled need:
                world.Goods.Owed.Remove(need.Need);
                break;
            case StockCounted stock:
                world.Goods.Stocks.Remove((stock.Site, stock.Commodity));
                break;
            case StockReceived stock:
                world.Goods.Stocks.Remove((stock.Site, stock.Commodity));
                break;
        }
    }

    private void Apply(RoadEvent report)
    {
        _undo[report.Id] = [.. report.Roads.Select(road => (road, world.Roads[road]))];
        foreach (var road in report.Roads)
        {
            var known = world.Roads[road];
            Set(
                road,
                report switch
                {
                    RoadBlocked blocked => new Damage(road, blocked.Cause, WorkOf(blocked) ?? known?.WorkLeft ?? UnstatedWorkSeconds)
                    {
                        Equipment = blocked.Equipment is "" ? null : blocked.Equipment ?? known?.Damage.Equipment,
                        SafeFrom = blocked.EarliestStart is { } start ? world.Radio.SecondsOf(start) : 0,
                    },
                    RoadClosed closed => new Damage(road, closed.Cause, WorkSeconds: null),
                    _ => null,
                }
            );
        }

        static int? WorkOf(RoadBlocked blocked) => (int?)(blocked.ClearingMinutes * Durations.Minute / blocked.Roads.Count);
    }

    private void Undo(string? report)
    {
        if (report is not null && _undo.Remove(report, out var roads))
        {
            foreach (var (road, before) in roads)
            {
                Set(road, before is null ? null : before.Damage with { WorkSeconds = before.WorkLeft });
            }
        }
    }

    private void Set(RoadId road, Damage? damage)
    {
        if (damage is null)
        {
            world.Roads.Open(road);
        }
        else
        {
            world.Roads.Shut(damage).Reported = true;
        }
    }
}
