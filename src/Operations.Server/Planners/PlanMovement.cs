using Operations.Incidents.Orders;
using Operations.Planning.Plans;

namespace Operations.Server.Planners;

/// <summary>Tells whether the mere passing of time has changed a plan enough to store it again.</summary>
internal static class PlanMovement
{
    private const int NoticeableSeconds = 30;

    public static bool Between(Plan before, Plan after)
    {
        var elapsed = (after.AsOf - before.AsOf).TotalSeconds;
        return before.SearchFailure != after.SearchFailure
            || !Match(before.Recalls, after.Recalls, (one, other) => one.Unit == other.Unit)
            || !Match(before.Problems, after.Problems, (one, other) => (one.Subject, one.Kind) == (other.Subject, other.Kind))
            || !Match(before.Units, after.Units, (one, other) => one.Unit == other.Unit && Match(one.Steps, other.Steps, Stays));

        bool Stays(PlanStep one, PlanStep other) =>
            (one.Kind, one.To, one.Road, one.Need, one.Quantity) == (other.Kind, other.To, other.Road, other.Need, other.Quantity)
            && Math.Abs(other.End + elapsed - one.End) < NoticeableSeconds;
    }

    private static bool Match<T>(IReadOnlyList<T> before, IReadOnlyList<T> after, Func<T, T, bool> same) =>
        before.Count == after.Count && before.Zip(after).All(pair => same(pair.First, pair.Second));
}
