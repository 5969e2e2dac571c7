using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Trucks;

/// <summary>
/// Says what deliveries some openings allow, leaving the trucks' capacity aside. Areas only ever merge, so serving the earliest
/// deadline first from any stock that is linked in time meets every deadline that can be met.
/// </summary>
internal sealed class StockAllocator(Scene scene)
{
    private readonly int[] _byDeadline =
    [
        .. Enumerable
            .Range(0, scene.Demands.Length)
            .Where(demand => scene.Demands[demand].Ration > 0)
            .OrderBy(demand => scene.Demands[demand].Deadline)
            .ThenByDescending(demand => scene.Demands[demand].Priority),
    ];

    private readonly int[] _truckAreas = [.. scene.Trucks.Select(truck => truck.Start.Area).Distinct()];
    private readonly double[] _left = new double[scene.Supplies.Length];
    private readonly int[] _truckThere = new int[scene.Supplies.Length];
    private readonly double[] _short = new double[scene.Demands.Length];

    /// <summary>What a delivery is taken to need after its road opens.</summary>
    public int LagSeconds { get; set; }

    public bool HasLeft(int supply) => _left[supply] > Demand.Crumb;

    public bool IsShort(int demand) => _short[demand] > Demand.Crumb;

    public IEnumerable<int> ShortDemands() => _byDeadline.Where(IsShort).OrderByDescending(demand => scene.Demands[demand].Priority);

    /// <summary>Late and Waiting are in priority × kg × seconds.</summary>
    public (double Unmet, double Late, double Waiting) Allocate(Openings openings, List<Share>? shares = null)
    {
        for (var supply = 0; supply < _left.Length; supply++)
        {
            (_left[supply], _truckThere[supply]) = (scene.Supplies[supply].Quantity, _truckAreas.Length == 0 ? 0 : Never);
            foreach (var area in _truckAreas)
            {
                _truckThere[supply] = Math.Min(_truckThere[supply], openings.JoinedAt(area, scene.Supplies[supply].Spot.Area));
            }
        }

        var (unmet, late, waiting) = (0.0, 0.0, 0.0);
        foreach (var index in _byDeadline)
        {
            var demand = scene.Demands[index];
            _short[index] = demand.Ration;
            while (IsShort(index) && NearestInTime(openings, demand) is ( >= 0 and var supply, var linked))
            {
                var quantity = Math.Min(_short[index], _left[supply]);
                _short[index] -= quantity;
                _left[supply] -= quantity;
                late += demand.LatenessOf(quantity, linked + LagSeconds);
                waiting += demand.Weight * quantity * linked;
                shares?.Add(new Share(index, supply, quantity, linked));
            }

            unmet += IsShort(index) ? demand.Weight * _short[index] : 0;
        }

        return (unmet, late, waiting);
    }

    private (int Supply, int LinkedAt) NearestInTime(Openings openings, Demand demand)
    {
        var best = (Supply: -1, LinkedAt: Never);
        var inTime = demand.Deadline == Never ? 0 : Math.Max(0, demand.Deadline - LagSeconds);
        foreach (var supply in demand.Supplies)
        {
            var linked = HasLeft(supply)
                ? Math.Max(_truckThere[supply], openings.JoinedAt(demand.Spot.Area, scene.Supplies[supply].Spot.Area))
                : Never;
            if (linked <= inTime)
            {
                return (supply, linked);
            }

            best = linked < best.LinkedAt ? (supply, linked) : best;
        }

        return best;
    }
}

internal readonly record struct Share(int Demand, int Supply, double Quantity, int LinkedAt);
