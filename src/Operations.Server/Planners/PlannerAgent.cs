using JasperFx;
using Microsoft.Extensions.Logging;
using Operations.Incidents.Events;
using Operations.Server.Storage;
using Wolverine.Runtime.Agents;

namespace Operations.Server.Planners;

/// <summary>Runs one incident's planner on a thread of its own, and starts it afresh after any fault, which touches no other incident.</summary>
internal sealed class PlannerAgent(string incident, Uri uri, PlannerServices services, CancellationToken serverStopping) : IAgent
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestPause = TimeSpan.FromMinutes(1);

    /// <summary>A planner that is busy for longer is left to end by itself; the fence keeps it from doing harm.</summary>
    private static readonly TimeSpan StopPatience = TimeSpan.FromSeconds(2);

    private Run? _run;

    public string Incident => incident;

    public Uri Uri => uri;

    public bool IsRunning => _run is not null;

    public AgentStatus Status => IsRunning ? AgentStatus.Running : AgentStatus.Stopped;

    /// <summary>Faults other than the database's, since the last plan.</summary>
    public int Failures { get; private set; }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        var run = new Run(CancellationTokenSource.CreateLinkedTokenSource(serverStopping), new NewsSignal(), new TaskCompletionSource());
        if (Interlocked.CompareExchange(ref _run, run, null) is null)
        {
            new Thread(() => Supervise(run)) { IsBackground = true, Name = "planner" }.UnsafeStart();
        }
        else
        {
            run.Stopping.Dispose();
        }

        return Task.CompletedTask;
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        if (Interlocked.Exchange(ref _run, null) is { } run)
        {
            await run.Stopping.CancelAsync();
            await run.Ended.Task.WaitAsync(StopPatience, cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    public void Wake() => _run?.Signal.Raise();

    private void Supervise(Run run)
    {
        var stopping = run.Stopping.Token;
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                Plan(run.Signal, stopping);
            }
            catch (Exception error)
            {
                Recover(error, run.Signal, stopping);
            }
        }

        services.Telemetry.PlannerStopped(incident);
        run.Signal.Dispose();
        run.Ended.SetResult();
    }

    private void Plan(NewsSignal signal, CancellationToken stopping)
    {
        // Closed incidents and finished exercises are not even loaded until something happens to them.
        var news = signal.Arm(stopping);
        var head = services.Heads.GetAsync(incident, stopping).GetAwaiter().GetResult();
        var summary = services.Incidents.SummaryAsync(incident, stopping).GetAwaiter().GetResult();
        if (
            head.Settled
            && head.PlannedSequence == head.Sequence
            && summary is not { Clock: IncidentClock.Wall, Closed: false, ForkOf: null }
        )
        {
            news.WaitHandle.WaitOne();
        }

        var live = services.Incidents.GetAsync(incident, stopping).GetAwaiter().GetResult();
        var newest = services.Plans.UpToAsync(incident, int.MaxValue, stopping).GetAwaiter().GetResult();
        using var publisher = new PlanPublisher(live, newest, services, () => Failures = 0, stopping);
        // After a second failure in a row, the plan to start from is itself under suspicion.
        new PlannerLoop(live, publisher, Failures < 2 ? newest?.Plan : null, services).Run(signal, stopping);
    }

    private void Recover(Exception error, NewsSignal signal, CancellationToken stopping)
    {
        if (stopping.IsCancellationRequested)
        {
            return;
        }

        if (error is PlanFencedException)
        {
            // Wolverine stops one of the two before long. Should it be the other, this one carries on from its plans.
            services.Log.LogWarning("Another planner has published for incident {Incident}; this one stands back", incident);
        }
        else
        {
            Failures += DatabaseFaults.IsOutage(error) ? 0 : 1;
            services.Log.LogFault(error, $"The planner of incident {incident}");
        }

        // News ends a long pause early, as it may be the retraction that mends the fault.
        var news = signal.Arm(stopping);
        stopping.WaitHandle.WaitOne(FirstPause);
        news.WaitHandle.WaitOne(Failures < 3 ? TimeSpan.Zero : LongestPause);
    }

    private sealed record Run(CancellationTokenSource Stopping, NewsSignal Signal, TaskCompletionSource Ended);
}
