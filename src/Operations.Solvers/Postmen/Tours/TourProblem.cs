using Operations.Solvers.Postmen.Graphs;

namespace Operations.Solvers.Postmen.Tours;

/// <summary>Work between two nodes, done once in either direction: a required edge, or a string of them.</summary>
internal readonly record struct Service(int From, int To, int Cost, int BackCost, int Demand = 0)
{
    /// <summary>The cost of a direction that may not be used.</summary>
    public const int Never = 1 << 28;

    public int StartOf(bool reversed) => reversed ? To : From;

    public int EndOf(bool reversed) => reversed ? From : To;

    public int CostOf(bool reversed) => reversed ? BackCost : Cost;
}

/// <summary>Who drives a tour, and between which nodes.</summary>
internal sealed record Vehicle(int Start, int End)
{
    /// <summary>The end of an open tour.</summary>
    public const int Anywhere = -1;

    public const int Unlimited = 1 << 30;

    public int Capacity { get; init; } = Unlimited;

    /// <summary>The time at which it can set off.</summary>
    public int Ready { get; init; }

    /// <summary>Cost covered in a unit of time.</summary>
    public double Pace { get; init; } = 1;

    /// <summary>The time by which it should be done. Later is allowed, at a price.</summary>
    public int Limit { get; init; } = Unlimited;

    public long FinishOf(long cost) => cost == 0 ? 0 : Ready + (long)Math.Ceiling(cost / Pace);

    /// <summary>The cost that it can cover by the given time, and within its limit.</summary>
    public int AllowanceBy(long time) => (int)Math.Clamp((Math.Min(time, Limit) - Ready) * Pace, 0, Unlimited);
}

internal enum TourGoal
{
    /// <summary>The sum of the tours' costs.</summary>
    Total,

    /// <summary>The time at which the last vehicle is done.</summary>
    Longest,
}

/// <summary>Services to share among vehicles. Every service can be reached from every vehicle and from every other service.</summary>
internal sealed record TourProblem(ArcGraph Graph, Service[] Services, Vehicle[] Vehicles, TourGoal Goal)
{
    /// <summary>Who may not do what. Each service is left to at least one vehicle.</summary>
    public HashSet<(int Service, int Vehicle)> Barred { get; init; } = [];

    /// <summary>What a unit of time past a vehicle's limit adds to the objective.</summary>
    public double OvertimePrice { get; init; } = 8;

    public TourScore Score(ReadOnlySpan<long> costs)
    {
        var (total, longest, overtime) = (0L, 0L, 0L);
        for (var vehicle = 0; vehicle < costs.Length; vehicle++)
        {
            var finish = Vehicles[vehicle].FinishOf(costs[vehicle]);
            total += costs[vehicle];
            longest = Math.Max(longest, finish);
            overtime += Math.Max(0, finish - Vehicles[vehicle].Limit);
        }

        return new TourScore((Goal == TourGoal.Total ? total : longest) + (long)(OvertimePrice * overtime), total, longest);
    }

    public TourScore Score(Tour[] tours) => Score(Array.ConvertAll(tours, tour => tour.Cost));
}

/// <summary>Of two plans with one objective, the one that drives less is better.</summary>
internal readonly record struct TourScore(long Objective, long Total, long Longest)
{
    public bool Beats(TourScore other) => Objective < other.Objective || (Objective == other.Objective && Total < other.Total);
}
