using System.Diagnostics;
using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Planning;
using Operations.Planning.Plans;
using Operations.Server.Incidents;
using Operations.Server.Monitoring;
using Operations.Solvers.Search;

namespace Operations.Server.Planners;

/// <summary>Repairs the plan for whatever has arrived, then improves it until it settles or more arrives.</summary>
internal sealed class PlannerLoop(LiveIncident incident, PlanPublisher publisher, Plan? start, PlannerServices services)
{
    /// <summary>After this many repairs with news already waiting, the search gets a turn that news does not interrupt.</summary>
    private const int MostRepairsInARow = 3;
    private static readonly TimeSpan SearchTurn = TimeSpan.FromMilliseconds(100);

    private static readonly TimeSpan Tick = TimeSpan.FromMinutes(1);

    /// <summary>Up to this age, a report is planned for as of its receipt: that is the situation which its sequence is served with.</summary>
    private static readonly TimeSpan FreshNews = TimeSpan.FromSeconds(10);

    private readonly Planner _planner = new(incident.Network, start: start);
    private Situation? _situation;
    private long _repairedAt;

    public void Run(NewsSignal signal, CancellationToken stopping)
    {
        var (repairsInARow, tickIsDue) = (0, false);
        while (!stopping.IsCancellationRequested)
        {
            var news = signal.Arm(stopping);
            if (services.News.SequenceOf(incident.Id) > incident.Ledger.Sequence)
            {
                incident.Log.CatchUpAsync(stopping).GetAwaiter().GetResult();
            }

            if (
                tickIsDue
                || publisher.Newest is not { } newest
                || newest.BasedOnSequence < incident.Ledger.Sequence
                || (_situation is null && !newest.Settled)
            )
            {
                Repair();
            }

            repairsInARow = news.IsCancellationRequested ? repairsInARow + 1 : 0;
            if (repairsInARow >= MostRepairsInARow)
            {
                using var turn = CancellationTokenSource.CreateLinkedTokenSource(stopping);
                turn.CancelAfter(SearchTurn);
                Improve(turn.Token);
                // As long a rest leaves half a core to the flood, and bounds the plans that it stores.
                stopping.WaitHandle.WaitOne(SearchTurn);
            }

            Improve(news);
            tickIsDue = !news.IsCancellationRequested && TickComesBefore(news);
        }
    }

    private bool TickComesBefore(CancellationToken news)
    {
        var timePasses = incident.Ledger.Settings is { Clock: IncidentClock.Wall, Closed: false, ForkOf: null };
        using var tick = new CancellationTokenSource(timePasses ? Tick : Timeout.InfiniteTimeSpan, services.Clock);
        return WaitHandle.WaitAny([news.WaitHandle, tick.Token.WaitHandle]) == 1;
    }

    private void Repair()
    {
        using var span = Telemetry.Spans.StartActivity("replan")?.SetTag("ops.incident", incident.Id);
        _repairedAt = Stopwatch.GetTimestamp();
        var (sequence, now) = (incident.Ledger.Sequence, services.Clock.GetUtcNow());
        var receivedAt = incident.Ledger[sequence].ReceivedAt;
        _situation = incident.Ledger.SituationAt(sequence, now - receivedAt < FreshNews ? receivedAt : now);
        Offer(_planner.Replan(_situation));
    }

    private void Improve(CancellationToken interruption)
    {
        if (_situation is null || interruption.IsCancellationRequested)
        {
            return;
        }

        var timeLeft = Planner.SettlingTime(_situation) - Stopwatch.GetElapsedTime(_repairedAt);
        var budget = Budget.OfTime(timeLeft > TimeSpan.Zero ? timeLeft : TimeSpan.Zero, interruption);
        while (_planner.Current is { Settled: false } && _planner.Improve(budget) is { } better)
        {
            Offer(better);
        }
    }

    private void Offer(Plan plan)
    {
        if (
            publisher.Newest is not { Settled: true } newest
            || newest.BasedOnSequence != plan.BasedOnSequence
            || PlanMovement.Between(newest, plan)
        )
        {
            publisher.Publish(_situation!, plan);
        }
    }
}
