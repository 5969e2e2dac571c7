using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using Operations.Server.Plans;

namespace Operations.Server.Pushes;

/// <summary>The argument of the hub message of that name.</summary>
internal sealed record EventsStored(string Incident, long Sequence);

/// <summary>The followers of one incident.</summary>
internal sealed class Audience : IDisposable
{
    /// <summary>In a flood of reports, followers hear of them no more often than this.</summary>
    private static readonly TimeSpan BetweenEventNews = TimeSpan.FromMilliseconds(100);

    private readonly string _incident;
    private readonly PlanStore _plans;
    private readonly ConcurrentDictionary<string, Follower> _followers = new();
    private readonly Mailbox<long> _sequences;
    private readonly Mailbox<int> _versions;
    private volatile PlanUpdate? _newest;

    public Audience(string incident, PlanStore plans, ILogger log)
    {
        (_incident, _plans) = (incident, plans);
        _sequences = new Mailbox<long>(capacity: 1, log, PushEventsAsync);
        _versions = new Mailbox<int>(Follower.MostPlansWaiting, log, PushPlanAsync);
    }

    public bool IsEmpty => _followers.IsEmpty;

    public void Add(string connection, Follower follower)
    {
        Remove(connection);
        _followers[connection] = follower;
        if (_newest is { } newest)
        {
            follower.Post(newest);
        }
    }

    public void Remove(string connection)
    {
        if (_followers.TryRemove(connection, out var follower))
        {
            follower.Dispose();
        }
    }

    public void TellOfEvents(long sequence) => _sequences.Post(sequence);

    public void TellOfPlan(int version)
    {
        if (IsNew(version))
        {
            _versions.Post(version);
        }
    }

    public void Dispose()
    {
        _sequences.Dispose();
        _versions.Dispose();
    }

    private bool IsNew(int version) => version > (_newest?.Version ?? 0);

    private Task PushEventsAsync(long sequence)
    {
        var news = new EventsStored(_incident, sequence);
        foreach (var (_, follower) in _followers)
        {
            follower.Post(news);
        }

        return Task.Delay(BetweenEventNews);
    }

    private async Task PushPlanAsync(int version)
    {
        if (IsNew(version))
        {
            var update = _newest = new PlanUpdate(_incident, await _plans.GetAsync(_incident, version), _newest);
            foreach (var (_, follower) in _followers)
            {
                follower.Post(update);
            }
        }
    }
}
