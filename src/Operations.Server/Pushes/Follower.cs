using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.Logging;

namespace Operations.Server.Pushes;

/// <summary>One connection that follows one incident, at its own pace. When it falls behind it skips plans, and gets the next one whole.</summary>
internal sealed class Follower : IDisposable
{
    public const int MostPlansWaiting = 4;

    private readonly IClientProxy _client;
    private readonly Mailbox<PlanUpdate> _plans;
    private readonly Mailbox<EventsStored> _events;
    private int _version;

    public Follower(IClientProxy client, ILogger log)
    {
        _client = client;
        _plans = new Mailbox<PlanUpdate>(MostPlansWaiting, log, SendAsync);
        _events = new Mailbox<EventsStored>(capacity: 1, log, news => client.SendAsync(nameof(EventsStored), news));
    }

    public void Post(PlanUpdate update) => _plans.Post(update);

    public void Post(EventsStored news) => _events.Post(news);

    public void Dispose()
    {
        _plans.Dispose();
        _events.Dispose();
    }

    private async Task SendAsync(PlanUpdate update)
    {
        if (update.Version > _version)
        {
            await _client.SendAsync("PlanUpdated", update.MessageFor(_version));
            _version = update.Version;
        }
    }
}
