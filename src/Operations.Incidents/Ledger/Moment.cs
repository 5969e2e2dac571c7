using Operations.Incidents.Events;

namespace Operations.Incidents.Ledger;

/// <summary>An event's place in the order of the fold: by time, and at one time so that the safer statement comes last and holds.</summary>
internal readonly record struct Moment(long Ticks, int Rank, int Sequence, IncidentEvent Event) : IComparable<Moment>
{
    /// <summary>Undated events follow the dated ones of their instant, in order of arrival.</summary>
    private const int FirstUndatedRank = 100;

    public DateTimeOffset At => new(Ticks, TimeSpan.Zero);

    public static Moment Dated(IncidentEvent entry, int sequence) => new(entry.ObservedAt.UtcTicks, RankOf(entry), sequence, entry);

    public static Moment Undated(IncidentEvent entry, long ticks, int sequence) => new(ticks, FirstUndatedRank + sequence, sequence, entry);

    public bool IsSameAs(Moment other) => Ticks == other.Ticks && Sequence == other.Sequence;

    /// <summary>The fingerprint of some moments and then this one, by the mixing step of SplitMix64.</summary>
    public ulong MixedInto(ulong fingerprint)
    {
        static ulong Mix(ulong bits)
        {
            bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
            bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
            return bits ^ (bits >> 31);
        }

        return Mix(Mix(fingerprint + (ulong)Ticks) + (ulong)Sequence);
    }

    public int CompareTo(Moment other)
    {
        if (Ticks != other.Ticks || Rank != other.Rank)
        {
            return Ticks != other.Ticks ? Ticks.CompareTo(other.Ticks) : Rank.CompareTo(other.Rank);
        }

        // Shorter ids first, so that a sender's report9 comes before its report10.
        var order = (CautionOf(Event), Event.Id.Length).CompareTo((CautionOf(other.Event), other.Event.Id.Length));
        return order != 0 ? order : string.CompareOrdinal(Event.Id, other.Event.Id);
    }

    private static int RankOf(IncidentEvent entry) =>
        entry switch
        {
            RoadCleared => 1,
            RoadBlocked => 2,
            RoadClosed => 3,
            DuplicateJudged or DebrisReported or StockReceived or NeedCancelled => 4,
            StockCounted or NeedReported => 5,
            ReliefLoaded or DebrisHauled { Road: not null } => 6,
            ReliefDelivered or DebrisHauled => 7,
            UnitReported => 9,
            OrderReleased => 10,
            OrderAnswered => 11,
            OverrideSet => 12,
            _ => 0,
        };

    /// <summary>More work, more need and less stock are the safer beliefs.</summary>
    private static double CautionOf(IncidentEvent entry) =>
        entry switch
        {
            RoadBlocked blocked => blocked.ClearingMinutes ?? 0,
            NeedReported need => need.Quantity ?? 0,
            StockCounted stock => -stock.Quantity,
            _ => 0,
        };
}
