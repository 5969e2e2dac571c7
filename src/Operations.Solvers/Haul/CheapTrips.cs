using System.Runtime.CompilerServices;
using Operations.Solvers.Postmen;

namespace Operations.Solvers.Haul;

/// <summary>A trip by its passes: twice a service, plus one if reversed.</summary>
internal sealed record PricedTrip(List<int> Passes, int Load, double ReducedCost);

/// <summary>
/// The cheapest trip of each load, by dynamic programming. Like any q-route a trip may serve an edge again, but not the one that
/// it has just served. Every service has a demand of at least 1.
/// </summary>
internal sealed class CheapTrips(District district, int[] services, int capacity)
{
    private readonly int _nodeCount = district.Graph.NodeCount;

    // By load and node: the two cheapest ways to stand there, whose last services differ.
    private readonly Label[] _labels = new Label[2 * (capacity + 1) * district.Graph.NodeCount];

    /// <param name="servingCosts">By pass, less the service's price.</param>
    /// <param name="distances">By node and node, at the reduced costs of driving.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<PricedTrip> Find(double[] servingCosts, double[][] distances)
    {
        Array.Fill(_labels, new Label(double.PositiveInfinity, -1, -1));
        Spread(0, district.Depot, new Label(0, -1, -1), distances);
        List<PricedTrip> trips = [];
        var ends = new Label[2 * _nodeCount];
        for (var load = 1; load <= capacity; load++)
        {
            Array.Fill(ends, new Label(double.PositiveInfinity, -1, -1));
            foreach (var index in services)
            {
                var service = district.Services[index];
                for (var pass = 2 * index; pass < (2 * index) + 2 && service.Demand <= load; pass++)
                {
                    var before = 2 * (((load - service.Demand) * _nodeCount) + service.StartOf(pass % 2 == 1));
                    before += _labels[before].Pass >> 1 == index ? 1 : 0;
                    Offer(ends, 2 * service.EndOf(pass % 2 == 1), new Label(_labels[before].Cost + servingCosts[pass], pass, before));
                }
            }

            for (var end = 0; end < ends.Length; end++)
            {
                Spread(load, end / 2, ends[end], distances);
            }

            if (2 * ((load * _nodeCount) + district.Depot) is var home && double.IsFinite(_labels[home].Cost))
            {
                trips.Add(new PricedTrip(PassesTo(home), load, _labels[home].Cost));
            }
        }

        return trips;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Offer(Label[] labels, int first, in Label label)
    {
        if (label.Cost < labels[first].Cost)
        {
            labels[first + 1] = labels[first].Pass >> 1 == label.Pass >> 1 ? labels[first + 1] : labels[first];
            labels[first] = label;
        }
        else if (label.Cost < labels[first + 1].Cost && labels[first].Pass >> 1 != label.Pass >> 1)
        {
            labels[first + 1] = label;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(int load, int from, Label label, double[][] distances)
    {
        var (labels, row, first) = (_labels, distances[from], 2 * load * _nodeCount);
        for (var node = 0; node < row.Length && double.IsFinite(label.Cost); node++, first += 2)
        {
            if (label.Cost + row[node] < labels[first + 1].Cost)
            {
                Offer(labels, first, label with { Cost = label.Cost + row[node] });
            }
        }
    }

    private List<int> PassesTo(int label)
    {
        List<int> passes = [];
        for (; _labels[label].Pass >= 0; label = _labels[label].Before)
        {
            passes.Insert(0, _labels[label].Pass);
        }

        return passes;
    }

    private readonly record struct Label(double Cost, int Pass, int Before);
}
