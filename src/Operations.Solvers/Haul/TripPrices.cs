using System.Runtime.CompilerServices;
using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Bounds;
using Operations.Solvers.Postmen.Cuts;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Solvers.Haul;

/// <summary>
/// Column generation over whole trips, on top of the cuts. Services and cuts get prices such that no trip and no drive earns
/// more than it costs; their sum is then a bound. The program is the dual one, so a trip is a row.
/// </summary>
internal sealed class TripPrices : IDisposable
{
    private const long MostStepsPerRound = 20_000_000;
    private const int MostTripsPerRound = 30;
    private const double Pull = 0.3;

    private readonly District _district;
    private readonly int[] _services;
    private readonly CheapTrips _trips;
    private readonly LinearProgram _program = new();
    private readonly List<double> _earnings = [];

    // By edge, the columns of the cuts that it crosses. Column i below those is service i.
    private readonly List<int>[] _cutsAt;

    private TripPrices(District district, int capacity, List<BorderCut> cuts, long ceiling)
    {
        _district = district;

        // A service without demand is left out, which can only lower the bound.
        _services = [.. Enumerable.Range(0, district.Services.Length).Where(service => district.Services[service].Demand > 0)];
        _trips = new CheapTrips(district, _services, capacity);
        _cutsAt = Array.ConvertAll(district.Graph.Edges, _ => new List<int>());
        Array.ForEach(district.Services, service =>
            AddColumn(service.Demand > 0 ? 1 : 0, service.Demand > 0 ? district.RoundTrip(service) : 0)
        );
        foreach (var cut in cuts)
        {
            district.BorderOf(cut.Inside).ForEach(edge => _cutsAt[edge].Add(_earnings.Count));
            AddColumn(cut.Drives, ceiling);
        }

        foreach (var (edge, crossed) in district.Graph.Edges.Zip(_cutsAt))
        {
            _program.AddRow(crossed.Select(column => (column, -1.0)), -Math.Min(edge.Cost, edge.BackCost));
        }
    }

    public static void Tighten(District district, Fleet fleet, TotalRelaxation total, Incumbent best, Budget budget)
    {
        var nodeCount = district.Graph.NodeCount;
        if ((fleet.Capacity + nodeCount) * nodeCount * nodeCount <= MostStepsPerRound)
        {
            using var prices = new TripPrices(district, (int)fleet.Capacity!.Value, total.TightCuts, best.Objective);
            prices.Run(total.TightCuts, best, budget);
        }
    }

    public void Dispose() => _program.Dispose();

    private void AddColumn(double earning, double most)
    {
        _program.AddColumn(-earning, most);
        _earnings.Add(earning);
    }

    /// <summary>Each service at its cost and the cuts at their dual values, scaled down if windy costs make a drive earn too much.</summary>
    private double[] FirstPrices(List<BorderCut> cuts)
    {
        double[] prices =
        [
            .. _district.Services.Select(service => service.Demand > 0 ? Math.Min(service.Cost, service.BackCost) : 0),
            .. cuts.Select(cut => Math.Max(0, cut.Price)),
        ];
        var scale = _district
            .Graph.Edges.Zip(_cutsAt, (edge, crossed) =>
                (Math.Min(edge.Cost, edge.BackCost) + 1e-9) / (crossed.Sum(column => prices[column]) + 1e-9)
            )
            .Append(1)
            .Min();
        return Array.ConvertAll(prices, price => price * scale);
    }

    private double SumOf(double[] prices) => prices.Zip(_earnings, (price, earning) => price * earning).Sum();

    private void Run(List<BorderCut> cuts, Incumbent best, Budget budget)
    {
        // Valid prices damp the program's swings: each trial lies between the best of them and its solution.
        var valid = FirstPrices(cuts);
        var sum = SumOf(valid);
        while (
            _program.TrySolve(budget)
            && !best.RaiseBound(LinearProgram.RoundedUp(sum))
            && LinearProgram.RoundedUp(-_program.Objective) > best.LowerBound
        )
        {
            double[] trial = [.. valid.Zip(_program.Values, (inner, outer) => inner + (Pull * (outer - inner)))];
            var (distances, firstEdges) = Ways(trial);
            var servingCosts = _district.Services.SelectMany(
                (service, index) => new[] { service.Cost - trial[index], service.BackCost - trial[index] }
            );
            var trips = _trips
                .Find([.. servingCosts], distances)
                .Where(trip => trip.ReducedCost < -1e-8)
                .OrderBy(trip => trip.ReducedCost / trip.Load)
                .ToList();
            var added = trips.Where(trip => _program.TryAdd(RowOf(trip, firstEdges))).Take(MostTripsPerRound).Count();

            // Lowering each price by its demand's share of the worst trip's gain makes them valid.
            var excess = trips.Count == 0 ? 0 : trips[0].ReducedCost / trips[0].Load;
            Array.ForEach(_services, service => trial[service] += excess * _district.Services[service].Demand);
            var trialSum = SumOf(trial);
            if (added == 0 && trialSum <= sum + 1e-6)
            {
                return;
            }

            (valid, sum) = trialSum > sum ? (trial, trialSum) : (valid, sum);
        }
    }

    /// <summary>Floyd and Warshall's table at the reduced costs, with the first edge of each way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double[][] Distances, int[][] FirstEdges) Ways(double[] prices)
    {
        var nodes = Enumerable.Range(0, _district.Graph.NodeCount).ToArray();
        var distances = Array.ConvertAll(nodes, from => Array.ConvertAll(nodes, to => from == to ? 0 : double.PositiveInfinity));
        var firstEdges = Array.ConvertAll(nodes, _ => new int[nodes.Length]);
        foreach (var from in nodes)
        {
            foreach (var link in _district.Graph.LinksOf(from))
            {
                // A little more than nothing, so that no way can run in a circle.
                var cost = Math.Max(1e-9, link.OutSeconds - _cutsAt[link.Road].Sum(column => prices[column]));
                if (cost < distances[from][link.FarNode])
                {
                    (distances[from][link.FarNode], firstEdges[from][link.FarNode]) = (cost, link.Road);
                }
            }
        }

        foreach (var via in nodes)
        {
            foreach (var from in nodes)
            {
                var (row, onward, toVia) = (distances[from], distances[via], distances[from][via]);
                for (var to = 0; to < row.Length; to++)
                {
                    if (toVia + onward[to] < row[to] - 1e-10)
                    {
                        (row[to], firstEdges[from][to]) = (toVia + onward[to], firstEdges[from][via]);
                    }
                }
            }
        }

        return (distances, firstEdges);
    }

    private Cut RowOf(PricedTrip trip, int[][] firstEdges)
    {
        var (node, cost, columns) = (_district.Depot, 0L, new List<int>());
        foreach (var pass in trip.Passes)
        {
            var (service, reversed) = (_district.Services[pass / 2], pass % 2 == 1);
            DriveTo(service.StartOf(reversed));
            columns.Add(pass / 2);
            (node, cost) = (service.EndOf(reversed), cost + service.CostOf(reversed));
        }

        DriveTo(_district.Depot);
        return new Cut([.. columns.CountBy(column => column).Select(entry => (entry.Key, (double)-entry.Value))], -cost);

        void DriveTo(int target)
        {
            while (node != target)
            {
                var edge = firstEdges[node][target];
                columns.AddRange(_cutsAt[edge]);
                (node, cost) = (_district.Graph.OtherEnd(edge, node), cost + _district.Graph.CostFrom(edge, node));
            }
        }
    }
}
