using System.Security.Claims;
using System.Security.Cryptography;
using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Formats;
using Operations.Roads;
using Operations.Server.Accounts;
using Operations.Server.Imports;
using Operations.Server.Incidents;

namespace Operations.Server.Feeds;

internal sealed class FeedsFeature : IServerFeature
{
    private const int MostFeeds = 20;

    public void AddServices(WebApplicationBuilder builder, ServerOptions options) =>
        builder
            .Services.AddSingleton(new FeedFetcher(TimeSpan.FromSeconds(20), 32 << 20))
            .AddSingleton<FeedPoller>()
            .AddHostedService(services => services.GetRequiredService<FeedPoller>());

    public void ConfigureStore(StoreOptions store) => store.Schema.For<StoredFeed>().DocumentAlias("feed");

    public void Map(IEndpointRouteBuilder routes)
    {
        var feeds = routes.MapGroup("/api/incidents/{id}/feeds").WithTags("Feeds");
        feeds
            .MapGet("", async (string id, IncidentStore incidents, IDocumentStore store) =>
                (await ListAsync(id, incidents, store)).Select(FeedSummary.Of)
            )
            .WithMetadata(new NeedsAttribute(Right.Observe))
            .WithSummary("The incident's closure feeds and their health.");
        feeds
            .MapPost("", AddAsync)
            .WithMetadata(new NeedsAttribute(Right.Administer))
            .WithSummary("Adds a closure feed, and polls it once.");
        feeds.MapPost("/{feed}/poll", PollAsync).WithMetadata(new NeedsAttribute(Right.Dispatch)).WithSummary("Polls a feed now.");
        feeds
            .MapDelete("/{feed}", RemoveAsync)
            .WithMetadata(new NeedsAttribute(Right.Administer))
            .WithSummary("Stops polling a feed. Its closures stay, unless `reopen` is true.");
    }

    private static async Task<List<StoredFeed>> ListAsync(string id, IncidentStore incidents, IDocumentStore store)
    {
        await incidents.SummaryAsync(id);
        await using var session = store.QuerySession();
        return
        [
            .. (await session.Query<StoredFeed>().Where(feed => feed.Incident == id).ToListAsync()).OrderBy(feed => (feed.Name, feed.Id)),
        ];
    }

    private static async Task<FeedSummary> AddAsync(
        string id,
        NewFeed request,
        IncidentStore incidents,
        IDocumentStore store,
        FeedPoller poller,
        TimeProvider clock
    )
    {
        var every = request.EverySeconds ?? 60;
        var feed = new StoredFeed(
            $"feed-{RandomNumberGenerator.GetHexString(10, lowercase: true)}",
            id,
            request.Name.Trim() is { Length: > 0 and <= 100 } name && !name.Any(char.IsControl)
                ? name
                : throw new BadInputException("name: must have 1 to 100 printable characters."),
            FeedFetcher.Check(request.Url.Trim()).AbsoluteUri,
            every is >= 10 and <= 86_400 ? every : throw new BadInputException("everySeconds: must be from 10 to 86400."),
            [.. Answers.Parse(request.Answers?.OfType<string>() ?? []).Select(answer => $"{answer.Key}={answer.Value}")],
            clock.GetUtcNow().AddSeconds(every)
        );
        var others = await ListAsync(id, incidents, store);
        if (others.Count >= MostFeeds || others.Exists(other => other.Url == feed.Url))
        {
            throw RefusedException.Conflict(
                others.Count >= MostFeeds ? $"An incident may have {MostFeeds} feeds." : "The incident polls this URL already."
            );
        }

        await using var session = store.LightweightSession();
        session.Store(feed);
        await session.SaveChangesAsync();
        return FeedSummary.Of(await poller.PollAsync(feed.Id, evenIfNotDue: true, CancellationToken.None) ?? feed);
    }

    private static async Task<FeedSummary> PollAsync(
        string id,
        string feed,
        IncidentStore incidents,
        IDocumentStore store,
        FeedPoller poller
    ) =>
        (await ListAsync(id, incidents, store)).Exists(known => known.Id == feed)
        && await poller.PollAsync(feed, evenIfNotDue: true, CancellationToken.None) is { } polled
            ? FeedSummary.Of(polled)
            : throw Unknown(feed);

    private static async Task<NoContent> RemoveAsync(
        string id,
        string feed,
        bool? reopen,
        IncidentStore incidents,
        IDocumentStore store,
        ClaimsPrincipal user,
        TimeProvider clock
    )
    {
        await using var session = store.LightweightSession();
        if ((await FeedPoller.LockAsync(session, feed, wait: true, CancellationToken.None))?.Incident != id)
        {
            throw Unknown(feed);
        }

        if (reopen == true)
        {
            await (await incidents.GetAsync(id)).AppendAsync([
                ImportHistory.Retraction($"{feed}-removed", feed, Caller.Of(user).Name, clock.GetUtcNow()),
            ]);
        }

        session.Delete<StoredFeed>(feed);
        await session.SaveChangesAsync();
        return TypedResults.NoContent();
    }

    private static RefusedException Unknown(string feed) => RefusedException.NotFound($"This incident has no feed '{feed}'.");
}
