using Marten;
using Microsoft.Extensions.Logging;
using Operations.Formats;
using Operations.Roads;
using Operations.Server.Cluster;
using Operations.Server.Imports;
using Operations.Server.Incidents;

namespace Operations.Server.Feeds;

/// <summary>Polls the feeds that are due. A lock in the database keeps each feed to one node at a time.</summary>
internal sealed class FeedPoller(
    IncidentStore incidents,
    IDocumentStore store,
    FeedFetcher fetcher,
    ImportUpload readers,
    TimeProvider clock,
    ILogger<FeedPoller> log
) : RepeatingService(TimeSpan.FromSeconds(2), log)
{
    private const int AtOnce = 4;

    /// <summary>The session holds the lock until it saves or ends. Null if the feed is gone, or locked and not waited for.</summary>
    public static async Task<StoredFeed?> LockAsync(IDocumentSession session, string feed, bool wait, CancellationToken cancellation)
    {
        await session.BeginTransactionAsync(cancellation);
        var sql = wait
            ? "select 1 from pg_advisory_xact_lock(hashtextextended(?, 0))"
            : "select pg_try_advisory_xact_lock(hashtextextended(?, 0))::int";
        return (await session.QueryAsync<int>(sql, cancellation, feed))[0] == 1
            ? await session.LoadAsync<StoredFeed>(feed, cancellation)
            : null;
    }

    /// <param name="evenIfNotDue">Someone has asked for it, so it also waits for a poll that is under way.</param>
    public async Task<StoredFeed?> PollAsync(string id, bool evenIfNotDue, CancellationToken cancellation)
    {
        await using var session = store.LightweightSession();
        if (
            await LockAsync(session, id, wait: evenIfNotDue, cancellation) is not { } feed
            || (!evenIfNotDue && feed.DueAt > clock.GetUtcNow())
        )
        {
            return null;
        }

        feed = await TakeSnapshotAsync(feed, cancellation) with { DueAt = clock.GetUtcNow().AddSeconds(feed.EverySeconds) };
        session.Store(feed);
        await session.SaveChangesAsync(cancellation);
        return feed;
    }

    protected override async Task RunRoundAsync(CancellationToken stopping)
    {
        await using var session = store.QuerySession();
        var due = (await session.Query<StoredFeed>().ToListAsync(stopping))
            .Where(feed => feed.DueAt <= clock.GetUtcNow())
            .OrderBy(feed => feed.DueAt);
        await Parallel.ForEachAsync(
            due,
            new ParallelOptions { MaxDegreeOfParallelism = AtOnce, CancellationToken = stopping },
            async (feed, _) => await PollAsync(feed.Id, evenIfNotDue: false, stopping)
        );
    }

    private async Task<StoredFeed> TakeSnapshotAsync(StoredFeed feed, CancellationToken cancellation)
    {
        try
        {
            if ((await incidents.SummaryAsync(feed.Incident, cancellation)).Closed)
            {
                return feed with { Health = feed.Health with { Error = "The incident is closed, so its feeds are not polled." } };
            }

            await using var body = await fetcher.FetchAsync(new Uri(feed.Url), cancellation);
            var incident = await incidents.GetAsync(feed.Incident, cancellation);
            var answers = Answers.Parse(["rows=closures", .. feed.Answers]);
            var changes = await readers.InTurnAsync(
                () =>
                    FeedChanges.Of(
                        feed,
                        ReportReader.Read(body, "Its answer", answers, incident.Ledger.Settings.TimeZone),
                        incident.Ledger,
                        clock.GetUtcNow()
                    ),
                cancellation
            );
            await incident.AppendAsync(changes.Events);
            return feed with { Health = changes.Health, Doubts = changes.Doubts };
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            if (feed.Health.Failures == 0)
            {
                log.LogWarning(error is BadInputException ? null : error, "The feed {Feed} fails: {Reason}", feed.Id, error.Message);
            }

            // PostgreSQL stores no NUL, and a message may quote the answer.
            var reason =
                error is BadInputException ? error.Message.Replace('\0', ' ') : "The poll failed in this server; its log says why.";
            return feed with
            {
                Health = feed.Health with { PolledAt = clock.GetUtcNow(), Error = reason, Failures = feed.Health.Failures + 1 },
                Doubts = feed.Doubts with { EmptySince = null },
            };
        }
    }
}
