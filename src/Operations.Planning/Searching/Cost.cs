using Operations.Planning.Scenes;
using Operations.Planning.Trucks;

namespace Operations.Planning.Searching;

/// <summary>The score as the search sees it, in seconds, with the efforts that break its ties.</summary>
internal readonly record struct Cost
{
    /// <summary>Counts the pins and assignments that are not followed.</summary>
    public int Broken { get; init; }

    public double Unmet { get; init; }

    /// <summary>People; under the goal of reconnecting, joins not made.</summary>
    public double Stranded { get; init; }

    public double Late { get; init; }

    /// <summary>People × seconds; under the goal of reconnecting, the time of the last join.</summary>
    public double CutOff { get; init; }

    public double LastReconnection { get; init; }

    public double CrewEffort { get; init; }

    /// <summary>Priority × kg × seconds until delivery, deadline or not.</summary>
    public double Waiting { get; init; }

    public double TruckEnds { get; init; }

    /// <summary>Against the last settled plan, as <see cref="Reference"/> counts them.</summary>
    public double Changes { get; init; }

    /// <summary>Compares what is done at all, which no gain in time makes up for.</summary>
    public int CompareService(in Cost other) =>
        Broken != other.Broken ? Broken.CompareTo(other.Broken)
        : Order(Unmet, other.Unmet) is not 0 and var order ? order
        : Order(Stranded, other.Stranded);

    public int CompareScore(in Cost other) =>
        CompareService(other) is not 0 and var service ? service
        : Order(Late, other.Late) is not 0 and var late ? late
        : Order(CutOff, other.CutOff) is not 0 and var cutOff ? cutOff
        : LastReconnection.CompareTo(other.LastReconnection);

    /// <summary>A better score, and by enough to pay for any further changes; or the same score for less effort and change.</summary>
    public bool Beats(in Cost other, Weights weights) =>
        CompareScore(other) switch
        {
            > 0 => false,
            < 0 when Changes <= other.Changes || CompareService(other) < 0 => true,
            _ => weights.Of(this) < weights.Of(other) - 1e-9,
        };

    private static int Order(double first, double second) =>
        Math.Abs(first - second) <= 1e-6 + (1e-12 * first) ? 0 : first.CompareTo(second);
}

/// <summary>Folds the graded parts of a cost into one number, each part relative to a typical cost.</summary>
internal sealed record Weights(
    double Late,
    double CutOff,
    double CrewEffort,
    double Waiting,
    double TruckEnd,
    double Change,
    bool EvensCrews
)
{
    // To give every unit a new order, a plan must gain this share of the hours cut off.
    private const double PriceOfAllUnits = 0.1;

    public static Weights None { get; } = new(0, 0, 0, 0, 0, 0, false);

    public static Weights For(Scene scene, in Cost typical, double changePrice) =>
        new(
            Late: scene.DemandWeight > 0 ? 3 / Math.Max(typical.Late, 60 * scene.DemandWeight) : 0,
            CutOff: (scene.JoinsEverything ? 0.3 : 1) / Math.Max(typical.CutOff, 1),
            CrewEffort: (scene.JoinsEverything ? 0.25 : 0.01) / Math.Max(typical.CrewEffort, 3600),
            Waiting: 0.15 / Math.Max(typical.Waiting, Math.Max(1, 600 * scene.DemandWeight)),
            TruckEnd: 0.03 / Math.Max(typical.TruckEnds, 3600),
            Change: changePrice * PriceOfAllUnits / Math.Max(4, scene.Crews.Length + scene.Trucks.Length),
            scene.JoinsEverything
        );

    /// <summary>For building a plan, when there is no cost to go by yet.</summary>
    public static Weights Nominal(Scene scene, double changePrice)
    {
        const double TwoHours = 7200;
        var typical = new Cost
        {
            CutOff = TwoHours * scene.Reach.CutOff.Sum(area => scene.People[area]),
            CrewEffort = scene.Crews.Length * EffortOf(TwoHours, scene.JoinsEverything),
            Waiting = TwoHours * scene.DemandWeight,
            TruckEnds = TwoHours * scene.Trucks.Length,
        };
        return For(scene, typical, changePrice);
    }

    /// <summary>The fourth power stands in for the latest end, and unlike that rewards every step towards it.</summary>
    public static double EffortOf(double crewEnd, bool evensCrews) => evensCrews ? crewEnd * crewEnd * crewEnd * crewEnd : crewEnd;

    public double OfCrewEnd(long seconds) => CrewEffort * EffortOf(seconds, EvensCrews);

    public double Of(in Cost cost) => OfCrews(cost) + OfDeliveries(cost) + (Change * cost.Changes);

    public double OfCrews(in Cost cost) => (CutOff * cost.CutOff) + (CrewEffort * cost.CrewEffort);

    public double OfDeliveries(in Cost cost) => (Late * cost.Late) + (Waiting * cost.Waiting) + (TruckEnd * cost.TruckEnds);

    public double Of(TruckRoute route) =>
        (Late * route.Late) + (Waiting * route.Waiting) + (TruckEnd * route.End) + (Change * route.Changes);
}
