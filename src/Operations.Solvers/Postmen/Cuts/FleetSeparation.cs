using System.Runtime.CompilerServices;
using Operations.Solvers.Postmen.Bounds;
using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen.Cuts;

/// <summary>
/// Looks for regions that too few vehicles enter, by tabu search on sets of nodes. It is led by an estimate of the vehicles
/// needed that one node's move updates; every region that it proposes is then checked exactly.
/// </summary>
internal sealed class FleetSeparation(District district, Fleet fleet, Rng rng)
{
    private const int MostSteps = 150;
    private const int LongestTabu = 25;
    private const int MostCutsPerStart = 2;

    private readonly int[] _nodes =
    [
        .. Enumerable.Range(0, district.Graph.NodeCount).Where(node => node != district.Depot && district.Reaches(node)),
    ];
    private readonly double[] _loads = Array.ConvertAll(district.ServiceOf, service => service < 0 ? 0.0
        : fleet.Capacity is null ? Math.Min(district.Services[service].Cost, district.Services[service].BackCost)
        : district.Services[service].Demand);

    private readonly bool[] _inside = new bool[district.Graph.NodeCount];

    // By node, what moving it in or out would add.
    private readonly double[] _crossingChange = new double[district.Graph.NodeCount];
    private readonly double[] _loadChange = new double[district.Graph.NodeCount];
    private readonly int[] _tabuUntil = new int[district.Graph.NodeCount];
    private double[] _crossings = [];
    private (double Crossings, double Load) _now;

    /// <param name="use">The solution to cut off.</param>
    /// <param name="known">Regions whose cuts are tight, and so likely to lie near violated ones.</param>
    /// <param name="starts">How many searches to run.</param>
    /// <param name="budget">Ends the searches early.</param>
    public List<BorderCut> Find(EdgeUse use, IReadOnlyList<bool[]> known, int starts, Budget budget)
    {
        _crossings = [.. use.Driven.Zip(use.Served, (driven, served) => driven + served)];
        List<BorderCut> found = [];
        for (var start = 0; start < starts && _nodes.Length > 0 && !budget.IsSpent; start++)
        {
            var from = known.Count > 0 && rng.Chance(0.5) ? rng.Pick(known) : RandomRegion();
            Array.Clear(_inside);
            _now = default;
            Array.ForEach(_nodes, Refresh);
            Array.ForEach(Array.FindAll(_nodes, node => from[node]), Move);
            Search(use, found);
        }

        return found;
    }

    /// <summary>A region grown along the most used edges from a node, or what such a region around the depot leaves.</summary>
    private bool[] RandomRegion()
    {
        var (inverted, region) = (rng.Chance(0.3), new bool[_inside.Length]);
        var (frontier, pull) = (new PriorityQueue<int, double>(), new double[_inside.Length]);
        frontier.Enqueue(inverted ? district.Depot : rng.Pick(_nodes), 0);
        for (
            var size = 1 + (int)(_nodes.Length * rng.NextDouble() * rng.NextDouble());
            size > 0 && frontier.TryDequeue(out var node, out _);

        )
        {
            size -= region[node] ? 0 : 1;
            foreach (var link in region[node] ? [] : district.Graph.LinksOf(node))
            {
                pull[link.FarNode] += _crossings[link.Road];
                frontier.Enqueue(link.FarNode, rng.NextDouble() - pull[link.FarNode]);
            }

            region[node] = true;
        }

        return Array.ConvertAll(region, inside => inside != inverted);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(EdgeUse use, List<BorderCut> found)
    {
        Array.Clear(_tabuUntil);
        var (slope, wanted, mostViolation) = (rng.NextDouble(), found.Count + MostCutsPerStart, Cut.LeastViolation);
        var perLoad = 1.0 / fleet.ShareOf(Region.Of(district, _inside));
        for (var step = 1; step <= Math.Min(MostSteps, 2 * _nodes.Length) && found.Count < wanted; step++)
        {
            if (
                (2 * Math.Ceiling((_now.Load * perLoad) - 1e-9)) - _now.Crossings > mostViolation
                || (fleet.Capacity is null && step % 4 == 1)
            )
            {
                var region = Region.Of(district, _inside);
                var cut = new BorderCut([.. _inside], Fleet.DrivesAcross(region, fleet.VehiclesFor(region)));
                if (cut.Drives - district.BorderOf(_inside).Sum(edge => use.Driven[edge]) is var violation && violation > mostViolation)
                {
                    found.Add(cut);
                    mostViolation = violation + MinCut.Tiny;
                }

                perLoad = 1.0 / fleet.ShareOf(region);
            }

            var (best, bestValue) = (-1, double.MaxValue);
            foreach (var node in _nodes)
            {
                // Load counts in steps of a vehicle, and a little between them to show the way to the next.
                var share = (_now.Load + _loadChange[node]) * perLoad;
                var value = _crossingChange[node] - (2 * (((1 - slope) * Math.Ceiling(share - 1e-9)) + (slope * share)));
                (best, bestValue) = value < bestValue && _tabuUntil[node] < step ? (node, value) : (best, bestValue);
            }

            if (best >= 0)
            {
                Move(best);
                _tabuUntil[best] = step + rng.Between(3, LongestTabu);
            }
        }
    }

    private void Move(int node)
    {
        _now = (_now.Crossings + _crossingChange[node], _now.Load + _loadChange[node]);
        _inside[node] ^= true;
        Refresh(node);
        foreach (var link in district.Graph.LinksOf(node))
        {
            Refresh(link.FarNode);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refresh(int node)
    {
        var (crossing, load) = (0.0, 0.0);
        foreach (var link in district.Graph.LinksOf(node))
        {
            var isLoop = link.FarNode == node;
            crossing +=
                isLoop ? 0
                : _inside[link.FarNode] == _inside[node] ? _crossings[link.Road]
                : -_crossings[link.Road];
            load +=
                isLoop ? _loads[link.Road] / 2
                : _inside[link.FarNode] ? 0
                : _loads[link.Road];
        }

        (_crossingChange[node], _loadChange[node]) = (crossing, _inside[node] ? -load : load);
    }
}
