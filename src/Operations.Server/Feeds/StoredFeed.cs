namespace Operations.Server.Feeds;

/// <summary>A closure feed of one incident. What it has closed is in the log: the events whose source is <paramref name="Id"/>.</summary>
/// <param name="Answers">To the questions that its files raise, as <c>KEY=VALUE</c>.</param>
internal sealed record StoredFeed(
    string Id,
    string Incident,
    string Name,
    string Url,
    int EverySeconds,
    IReadOnlyList<string> Answers,
    DateTimeOffset DueAt
)
{
    public FeedHealth Health { get; init; } = new();

    public FeedDoubts Doubts { get; init; } = new();
}

internal sealed record FeedHealth
{
    public DateTimeOffset? PolledAt { get; init; }

    public DateTimeOffset? SucceededAt { get; init; }

    /// <summary>Why the last poll failed. The fields below are of the last that succeeded.</summary>
    public string? Error { get; init; }

    /// <summary>Polls in a row that failed.</summary>
    public int Failures { get; init; }

    public string? Format { get; init; }

    /// <summary>Those in force on this map.</summary>
    public int Closures { get; init; }

    /// <summary>Closures that are gone from the feed and still stand, because its answer is in doubt.</summary>
    public int Kept { get; init; }

    public int Skipped { get; init; }

    /// <summary>The first few rows that could not be read, and the reader's warnings.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>What the next poll must know before it believes that a closure has gone.</summary>
internal sealed record FeedDoubts
{
    /// <summary>How many rows could not be read, or had no position.</summary>
    public int FaultyRows { get; init; }

    /// <summary>For each report that is kept: how many rows could not be read when the feed last listed it.</summary>
    public IReadOnlyDictionary<string, int> FaultyRowsWhenSeen { get; init; } = new Dictionary<string, int>();

    public DateTimeOffset? EmptySince { get; init; }
}

/// <param name="Address">The URL's host and path; its query may hold a key, and is not shown.</param>
internal sealed record FeedSummary(string Id, string Name, string Address, int EverySeconds, DateTimeOffset DueAt, FeedHealth Health)
{
    public static FeedSummary Of(StoredFeed feed) =>
        new(
            feed.Id,
            feed.Name,
            new Uri(feed.Url).GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped),
            feed.EverySeconds,
            feed.DueAt,
            feed.Health
        );
}

internal sealed record NewFeed(string Name, string Url, int? EverySeconds = null, IReadOnlyList<string>? Answers = null);
