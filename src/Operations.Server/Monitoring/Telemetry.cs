using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using Operations.Planning.Plans;
using Operations.Server.Incidents;
using Operations.Server.Reports;

namespace Operations.Server.Monitoring;

/// <summary>The server's own metrics and spans.</summary>
internal sealed class Telemetry
{
    public const string Name = "Operations";

    private static readonly InstrumentAdvice<double> Seconds = new()
    {
        HistogramBucketBoundaries = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30],
    };

    private readonly ConcurrentDictionary<string, Plan> _newestPlans = new();
    private readonly Counter<long> _events;
    private readonly Counter<long> _plans;
    private readonly Histogram<double> _commitSeconds;
    private readonly Histogram<double> _reportToPlanSeconds;

    public Telemetry(IMeterFactory meters, IncidentNews news)
    {
        var meter = meters.Create(Name);
        _events = meter.CreateCounter<long>("ops.events", "{event}", "Events offered to the log, by status.");
        _plans = meter.CreateCounter<long>("ops.plans", "{plan}", "Plans published.");
        _commitSeconds = meter.CreateHistogram("ops.commit.duration", "s", "One group commit.", advice: Seconds);
        _reportToPlanSeconds = meter.CreateHistogram(
            "ops.report_to_plan.duration",
            "s",
            "From the oldest report that a plan newly covers to its push.",
            advice: Seconds
        );
        meter.CreateObservableGauge(
            "ops.planner.lag",
            () => Measure((incident, plan) => Math.Max(0, news.SequenceOf(incident) - plan.BasedOnSequence)),
            "{event}",
            "Events that no plan covers yet."
        );
        meter.CreateObservableGauge(
            "ops.plan.gap",
            () => Measure((_, plan) => plan.Bound?.Gap),
            "1",
            "How far the newest plan is above its bound."
        );
    }

    public static ActivitySource Spans { get; } = new(Name);

    public void Committed(IEnumerable<ReportResult> results, TimeSpan duration)
    {
        _commitSeconds.Record(duration.TotalSeconds);
        foreach (var (status, count) in _events.Enabled ? results.CountBy(result => result.Status) : [])
        {
            _events.Add(count, new KeyValuePair<string, object?>("ops.status", status.ToString().ToLowerInvariant()));
        }
    }

    /// <param name="sinceReport">Null for a plan that covers no new report.</param>
    public void Published(string incident, Plan plan, TimeSpan? sinceReport)
    {
        _newestPlans[incident] = plan;
        _plans.Add(1, Tag(incident));
        if (sinceReport is { } wait)
        {
            _reportToPlanSeconds.Record(wait.TotalSeconds, Tag(incident));
        }
    }

    public void PlannerStopped(string incident) => _newestPlans.TryRemove(incident, out _);

    private static KeyValuePair<string, object?> Tag(string incident) => new("ops.incident", incident);

    private IEnumerable<Measurement<double>> Measure(Func<string, Plan, double?> measure) =>
        from entry in _newestPlans
        let value = measure(entry.Key, entry.Value)
        where value is not null
        select new Measurement<double>(value.Value, Tag(entry.Key));
}
