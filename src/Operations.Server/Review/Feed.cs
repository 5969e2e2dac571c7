using Operations.Incidents.Events;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Roads.Snapping;
using Operations.Server.Desk;
using Operations.Server.Maps;

namespace Operations.Server.Review;

/// <param name="Before">Only events before this sequence.</param>
/// <param name="After">Only events after this sequence; the page then holds the oldest of them.</param>
/// <param name="UpTo">As the feed stood after this event.</param>
/// <param name="Ids">Only the events with these ids, separated by commas.</param>
/// <param name="Unit">Only the events of this unit.</param>
/// <param name="Quiet">Leaves out mere positions, and roads that were merely seen.</param>
/// <param name="News">Leaves out those too, and all else that only says that work is going to plan.</param>
/// <param name="Whole">Keeps long lists of roads and the steps of orders, which are otherwise cut.</param>
internal sealed record FeedQuery(
    long? Before,
    long? After,
    long? UpTo,
    int? Limit,
    string? Ids,
    string? Unit,
    bool? Quiet,
    bool? News,
    bool? Whole
);

/// <param name="At">When it happened, on the incident's clock.</param>
/// <param name="Place">The names of its roads, or of the site of its need.</param>
/// <param name="Near">The nearest settlement.</param>
/// <param name="RoadCount">How many roads it names, whether or not they are all listed.</param>
internal sealed record FeedEntry(
    long Sequence,
    DateTimeOffset At,
    IncidentEvent Event,
    bool Retracted,
    string? Place,
    string? Near,
    int? RoadCount
)
{
    /// <summary>Of its need, which the situation no longer lists once it is met.</summary>
    public string? Commodity { get; init; }
}

/// <summary>The incident's log, a page at a time.</summary>
internal static class Feed
{
    private const int MostEntries = 1000;
    private const int MostRoads = 100;

    public static IReadOnlyList<FeedEntry> Page(DeskCall call, FeedQuery query)
    {
        var (ledger, upTo, limit) = (call.Ledger, call.Sequence(query.UpTo), query.Limit ?? 100);
        if (limit is < 1 or > MostEntries)
        {
            throw new BadInputException($"limit: must be from 1 to {MostEntries}.");
        }

        var (first, last) = (Math.Clamp(query.After ?? 0, 0, upTo) + 1, Math.Clamp(query.Before ?? long.MaxValue, 1, upTo + 1) - 1);
        var sequences = query.Ids is { } ids
            ? ids.Split(',')
                .Append(ids)
                .Select(ledger.SequenceOf)
                .OfType<long>()
                .Distinct()
                .Where(sequence => sequence >= first && sequence <= last)
            : Enumerable.Range(0, (int)Math.Max(0, last - first + 1)).Select(step => query.After is null ? last - step : first + step);
        var retracted = ledger.RetractedAt(upTo);
        bool IsWanted(IncidentEvent entry) =>
            (query.News == true ? IsNews(entry) : query.Quiet != true || !IsRoutine(entry))
            && (query.Unit is null || UnitOf(entry) == query.Unit);
        var page = sequences.Where(sequence => IsWanted(ledger[sequence])).Take(limit).OrderDescending();
        return WithNeeds(
            [.. page.Select(sequence => EntryOf(ledger, sequence, retracted(ledger[sequence]), query.Whole == true))],
            ledger,
            upTo
        );
    }

    public static string? UnitOf(IncidentEvent entry) =>
        entry switch
        {
            UnitReported report => report.Unit,
            RoadEvent report => report.Unit,
            ReliefLoaded load => load.Unit,
            ReliefDelivered delivery => delivery.Unit,
            DebrisHauled haul => haul.Unit,
            OrderReleased order => order.Unit,
            OrderAnswered answer => answer.Unit,
            OverrideSet decision => decision.Unit,
            _ => null,
        };

    public static bool IsRoutine(IncidentEvent entry) =>
        entry is { Note: null, Photo: null, SuspectObservedAt: null }
        && entry
            is RoadsSeen
                or UnitReported
            {
                Role: null,
                Name: null,
                Leader: null,
                Equipment: null,
                CapacityKg: null,
                CapacityCubicMetres: null,
                Pace: null,
                WorkRate: null,
                LoadingMinutes: null,
                UnloadingMinutes: null,
                ShiftEnd: null,
                Activity: null,
                AvailableAt: null,
            };

    private static bool IsNews(IncidentEvent entry) =>
        entry is not { Note: null, Photo: null, SuspectObservedAt: null }
        || entry switch
        {
            RoadsSeen or OrderReleased or ReliefLoaded or DebrisHauled => false,
            OrderAnswered answer => answer.State == OrderState.Declined,
            UnitReported report => report.Role is not null
                || report.Activity is UnitActivity.BrokenDown or UnitActivity.NeedsHelp or UnitActivity.OutOfService,
            _ => true,
        };

    private static string? NeedOf(IncidentEvent entry) => (entry as ReliefDelivered)?.Need ?? (entry as NeedCancelled)?.Need;

    private static List<FeedEntry> WithNeeds(List<FeedEntry> page, IncidentLedger ledger, long upTo)
    {
        var (needs, names) = (new Dictionary<string, NeedReported>(), new Dictionary<string, string>());
        foreach (var entry in page.Exists(entry => NeedOf(entry.Event) is not null) ? ledger.Through(upTo) : [])
        {
            if (entry is NeedReported need)
            {
                needs[need.Need] = need;
            }
            else if (entry is SiteReported { Name: { } name } site)
            {
                names[site.Site] = name;
            }
        }

        return page.ConvertAll(entry =>
            NeedOf(entry.Event) is { } id && needs.TryGetValue(id, out var need)
                ? entry with
                {
                    Place = names.GetValueOrDefault(need.Site, need.Site),
                    Commodity = need.Commodity,
                }
                : entry
        );
    }

    private static FeedEntry EntryOf(IncidentLedger ledger, long sequence, bool retracted, bool whole)
    {
        var (entry, network) = (ledger[sequence], ledger.Network);
        var roads = RoadsOf(entry);
        var names = string.Join(", ", roads.Select(road => network[road].Name).OfType<string>().Distinct().Take(3));
        GeoPoint? position = entry switch
        {
            _ when roads.Count > 0 => network.MiddleOf(roads[roads.Count / 2]),
            SiteReported { Node: { } node } => network.PositionOf(node),
            UnitReported { Node: { } node } => network.PositionOf(node),
            ReportHeld { Candidates: [var nearest, ..] } => nearest.At,
            _ => null,
        };
        var at = entry.Undated == true && ledger.Settings.Clock == IncidentClock.Reports ? ledger.KnownAt(sequence) : entry.ObservedAt;
        var near = position is { } point ? Gazetteer.Of(network).Near(point) : null;
        return new FeedEntry(
            sequence,
            at,
            whole ? entry : Shortened(entry),
            retracted,
            names is "" ? null : names,
            near,
            roads.Count > 0 ? roads.Count : null
        );
    }

    private static IReadOnlyList<RoadId> RoadsOf(IncidentEvent entry) =>
        entry switch
        {
            RoadEvent report => report.Roads,
            SweepRequested sweep => sweep.Roads,
            DebrisReported debris => [debris.Road],
            DebrisHauled { Road: { } road } => [road],
            DuplicateJudged verdict => [verdict.Keep, verdict.Other],
            OverrideSet { Job: { IsOnRoad: true } job } when RoadId.TryParse(job.Subject, out var road) => [road],
            _ => [],
        };

    private static IncidentEvent Shortened(IncidentEvent entry) =>
        entry switch
        {
            RoadEvent report => report with { Roads = [.. report.Roads.Take(MostRoads)] },
            SweepRequested sweep => sweep with { Roads = [.. sweep.Roads.Take(MostRoads)] },
            OrderReleased order => order with { Steps = [] },
            _ => entry,
        };
}
