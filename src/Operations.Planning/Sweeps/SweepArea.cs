using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Tours;

namespace Operations.Planning.Sweeps;

/// <summary>A road of a scout's tour. A step that a scout has been shown keeps its first road, and so its name.</summary>
internal readonly record struct Pass(RoadId Road, bool Reversed, bool BeginsStep = false)
{
    public int StartIn(ArcGraph graph) => Reversed ? graph.Edges[Road.Index].To : graph.Edges[Road.Index].From;

    public int EndIn(ArcGraph graph) => Reversed ? graph.Edges[Road.Index].From : graph.Edges[Road.Index].To;

    public int SecondsIn(ArcGraph graph) => Reversed ? graph.Edges[Road.Index].BackCost : graph.Edges[Road.Index].Cost;
}

/// <param name="Unit">Who it is.</param>
/// <param name="Head">What it does first, whatever a search finds.</param>
/// <param name="Rest">The rest of its tour, which may run on past its shift.</param>
internal sealed record Scout(Unit Unit, List<Pass> Head, List<Pass> Rest)
{
    public List<Pass> Tour => [.. Head, .. Rest];
}

/// <summary>
/// The scouts of one region and the roads that they share. <paramref name="Roads"/> lacks those of their heads, and
/// <paramref name="Asked"/> marks every road that the sweep asks for.
/// </summary>
internal sealed record SweepArea(ArcGraph Graph, JobRules Rules, bool[] Asked, Scout[] Scouts, List<RoadId> Roads)
{
    // Every step is rounded up to a second, which the search does not see.
    private const double UsableShiftShare = 0.98;

    public int UnplacedCount => Roads.Count - Scouts.Sum(scout => scout.Rest.Count);

    /// <summary>Service i is road i of <see cref="Roads"/>, and each vehicle starts where its scout's head ends.</summary>
    public TourProblem ToProblem(Func<int, int, int> seconds)
    {
        var services = Roads
            .Select(road => Graph.Edges[road.Index])
            .Select(edge => new Service(
                edge.From,
                edge.To,
                edge.Cost < 0 ? Service.Never : edge.Cost,
                edge.BackCost < 0 ? Service.Never : edge.BackCost
            ));
        var barred =
            from road in Roads.Index()
            where Rules.Named.Contains(road.Item)
            from scout in Scouts.Index()
            where !Rules.Allows(scout.Item.Unit.Id, road.Item)
            select (road.Index, scout.Index);
        return new TourProblem(Graph, [.. services], Array.ConvertAll(Scouts, scout => VehicleOf(scout, seconds)), TourGoal.Longest)
        {
            Barred = [.. barred],
        };
    }

    public List<Visit>[] ToOrders()
    {
        var serviceOf = new int[Graph.Edges.Length];
        for (var service = 0; service < Roads.Count; service++)
        {
            serviceOf[Roads[service].Index] = service;
        }

        return Array.ConvertAll(Scouts, scout => scout.Rest.ConvertAll(pass => new Visit(serviceOf[pass.Road.Index], pass.Reversed)));
    }

    public SweepArea With(IEnumerable<IEnumerable<Visit>> orders, HashSet<RoadId> stepStarts) =>
        this with
        {
            Scouts =
            [
                .. Scouts.Zip(orders, (scout, order) =>
                    scout with
                    {
                        Rest =
                        [
                            .. order.Select(visit => new Pass(
                                Roads[visit.Service],
                                visit.Reversed,
                                stepStarts.Contains(Roads[visit.Service])
                            )),
                        ],
                    }
                ),
            ],
        };

    private Vehicle VehicleOf(Scout scout, Func<int, int, int> seconds)
    {
        var (node, driven, unit) = (scout.Unit.Node.Index, 0L, scout.Unit);
        foreach (var pass in scout.Head)
        {
            driven += seconds(node, pass.StartIn(Graph)) + pass.SecondsIn(Graph);
            node = pass.EndIn(Graph);
        }

        var ready = Math.Max(0, unit.AvailableSeconds) + (int)(driven / unit.Pace);
        return new Vehicle(node, Vehicle.Anywhere)
        {
            Ready = ready,
            Pace = unit.Pace,
            Limit = unit.ShiftEndSeconds is { } end ? ready + (int)(Math.Max(0, end - ready) * UsableShiftShare) : Vehicle.Unlimited,
        };
    }
}
