using System.Text.Json;
using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Operations.Server.Plans;
using Operations.Server.Pushes;

namespace Operations.Server.Tests.Pushes;

public sealed class SlowFollowerTests(ServerFixture server)
{
    [Fact]
    public async Task A_stuck_dashboard_holds_up_nobody_and_later_skips_to_a_whole_plan()
    {
        const int Versions = 3 * Follower.MostPlansWaiting;
        var incident = await server.OpenIncidentAsync();
        while ((await incident.SettleAsync(Ring.Blocked("r1"))).Version < Versions) { }

        var unstuck = new TaskCompletionSource();
        var (stuck, quick) = (new Connection(unstuck.Task), new Connection(Task.CompletedTask));
        using var audience = new Audience(incident.Id, server.Services.GetRequiredService<PlanStore>(), NullLogger.Instance);
        audience.Add("stuck", new Follower(stuck, NullLogger.Instance));
        audience.Add("quick", new Follower(quick, NullLogger.Instance));
        audience.TellOfPlan(1);
        Assert.Equal([(1, true), (1, true)], [await stuck.NextAsync(), await quick.NextAsync()]);

        for (var version = 2; version <= Versions; version++)
        {
            audience.TellOfPlan(version);
            Assert.Equal((version, false), await quick.NextAsync());
        }

        unstuck.SetResult();
        var resumed = await stuck.NextAsync();
        Assert.True(resumed is { Version: >= Versions - Follower.MostPlansWaiting, Whole: true }, $"It went on with {resumed}.");
    }

    /// <summary>Takes no second message until it is <paramref name="writable"/>.</summary>
    private sealed class Connection(Task writable) : IClientProxy
    {
        private readonly Channel<JsonElement> _sent = Channel.CreateUnbounded<JsonElement>();

        public Task SendCoreAsync(string method, object?[] args, CancellationToken cancellationToken = default)
        {
            _sent.Writer.TryWrite(JsonSerializer.SerializeToElement(args[0]));
            return writable;
        }

        public async Task<(int Version, bool Whole)> NextAsync()
        {
            var update = await _sent.Reader.ReadAsync().AsTask().WaitAsync(Patience.Limit);
            return (update.GetProperty("version").GetInt32(), update.GetProperty("whole").GetBoolean());
        }
    }
}
