using System.Text.Json;
using System.Threading.Channels;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.SignalR.Client;

namespace Operations.Server.Tests;

/// <summary>A hub client that follows one incident, and keeps what it is sent.</summary>
public sealed class TestFollower(HubConnection hub) : IAsyncDisposable
{
    private readonly Channel<JsonElement> _plans = Channel.CreateUnbounded<JsonElement>();
    private readonly Channel<JsonElement> _events = Channel.CreateUnbounded<JsonElement>();

    public HubConnection Hub => hub;

    public static async Task<TestFollower> StartAsync(TestIncident incident, HttpTransportType transport = HttpTransportType.WebSockets)
    {
        var follower = new TestFollower(
            new HubConnectionBuilder()
                .WithUrl(new Uri(incident.Http.BaseAddress!, "/hubs/operations"), transport, http =>
                    http.AccessTokenProvider = () => Task.FromResult(incident.Http.DefaultRequestHeaders.Authorization?.Parameter)
                )
                .Build()
        );
        follower.Hub.On<JsonElement>("PlanUpdated", update => follower._plans.Writer.TryWrite(update));
        follower.Hub.On<JsonElement>("EventsStored", news => follower._events.Writer.TryWrite(news));
        await follower.Hub.StartAsync();
        await follower.Hub.InvokeAsync("Follow", incident.Id);
        return follower;
    }

    public Task<JsonElement> NextPlanAsync(long covering = 0, bool settled = false) =>
        NextAsync(_plans, update =>
            update.GetProperty("basedOnSequence").GetInt64() >= covering && (update.GetProperty("settled").GetBoolean() || !settled)
        );

    public Task<JsonElement> NextEventsAsync(long covering) =>
        NextAsync(_events, news => news.GetProperty("sequence").GetInt64() >= covering);

    public ValueTask DisposeAsync() => hub.DisposeAsync();

    private static Task<JsonElement> NextAsync(Channel<JsonElement> messages, Func<JsonElement, bool> wanted) =>
        messages.Reader.ReadAllAsync().FirstAsync(wanted).AsTask().WaitAsync(Patience.Limit);
}
