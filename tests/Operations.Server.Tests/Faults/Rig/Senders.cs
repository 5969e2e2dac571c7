using System.Collections.Concurrent;
using System.Net;
using System.Net.Http.Json;
using Operations.Server.Reports;

namespace Operations.Server.Tests.Faults;

/// <summary>Senders that behave as phones do: each sends one report again and again, to any node, until it is acknowledged.</summary>
internal sealed class Senders : IAsyncDisposable
{
    private const int Count = 4;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan GiveUpAfter = TimeSpan.FromSeconds(2);

    private readonly IReadOnlyList<OpsProcess> _nodes;
    private readonly Task[] _senders;
    private volatile bool _stopping;

    public Senders(IReadOnlyList<OpsProcess> nodes, IReadOnlyList<TestIncident> incidents, int seed)
    {
        _nodes = nodes;
        _senders =
        [
            .. Enumerable
                .Range(0, Count)
                .Select(sender => Task.Run(() => SendAsync(incidents[sender % incidents.Count], new Random((seed * Count) + sender)))),
        ];
    }

    /// <summary>The sequence that each report was promised.</summary>
    public ConcurrentDictionary<(string Incident, string Report), long> Acknowledged { get; } = new();

    /// <summary>Answers other than an acknowledgement or "try again".</summary>
    public ConcurrentQueue<string> WrongAnswers { get; } = new();

    /// <summary>Returns once this many more reports have been acknowledged.</summary>
    public Task FlowAsync(int reports = 20)
    {
        var goal = Acknowledged.Count + reports;
        return Patience.UntilAsync(() => Task.FromResult(Acknowledged.Count), count => count >= goal);
    }

    public async ValueTask DisposeAsync()
    {
        _stopping = true;
        await Task.WhenAll(_senders);
    }

    private async Task SendAsync(TestIncident incident, Random random)
    {
        while (!_stopping)
        {
            var id = Guid.NewGuid().ToString("N");
            var report = new
            {
                id,
                type = random.Next(2) == 0 ? "RoadBlocked" : "RoadCleared",
                road = $"r{random.Next(Deployment.Roads)}",
            };
            while (!_stopping && !await TrySendAsync(_nodes[random.Next(_nodes.Count)], incident, id, report))
            {
                await Task.Delay(Pause);
            }

            await Task.Delay(random.NextDouble() * Pause);
        }
    }

    private async Task<bool> TrySendAsync(OpsProcess node, TestIncident incident, string id, object report)
    {
        try
        {
            using var patience = new CancellationTokenSource(GiveUpAfter);
            var answer = await TestIncident.ReadAsync<ReportsAnswer>(
                node.Http.PostAsJsonAsync($"{incident.Path}/reports", new[] { report }, patience.Token)
            );
            return Acknowledged.TryAdd((incident.Id, id), answer.Results[0].Sequence!.Value);
        }
        catch (HttpRequestException error) when (error.StatusCode is not (null or HttpStatusCode.ServiceUnavailable))
        {
            WrongAnswers.Enqueue(error.Message);
            return false;
        }
        catch (Exception error)
            when (error is HttpRequestException or OperationCanceledException or IOException or System.Net.Sockets.SocketException)
        {
            return false;
        }
    }
}
