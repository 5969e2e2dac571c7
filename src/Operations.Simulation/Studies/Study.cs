using System.Collections.Concurrent;
using Operations.Roads;
using Operations.Simulation.Disasters;
using Operations.Simulation.Policies;
using Operations.Simulation.Runs;

namespace Operations.Simulation.Studies;

/// <summary>One line of a comparison: a policy with a fleet and the planner's settings.</summary>
internal sealed record Variant(string Name, Policy Policy, DisasterOptions Options, Effort Effort);

/// <summary>The outcomes are in the order of their seeds.</summary>
internal sealed record Series(Variant Variant, IReadOnlyList<Outcome> Outcomes)
{
    public string Name => Variant.Name;

    public IEnumerable<string> Faults =>
        Outcomes.SelectMany(
            (outcome, index) =>
                outcome.Faults.Select(fault => FormattableString.Invariant($"{Name}, seed {Variant.Options.Seed + index}:{fault}"))
        );

    public IEnumerable<string> Unfinished =>
        Outcomes
            .Index()
            .Where(run => !run.Item.Finished)
            .Select(run => FormattableString.Invariant($"{Name}, seed {Variant.Options.Seed + run.Index}"));

    public Estimate this[Measure measure] => Estimate.Of(Outcomes.Select(measure.Of));

    public Estimate? ChangeFrom(Series other, Measure measure) =>
        Estimate.Change(other.Outcomes.Select(measure.Of), Outcomes.Select(measure.Of));
}

/// <summary>Less is better in all of them.</summary>
internal sealed record Measure(string Id, string Name, string Format, Func<Outcome, double> Of)
{
    public static Measure CutOff { get; } = new("cutOffPersonHours", "Person-hours cut off", "N0", outcome => outcome.CutOffPersonHours);

    public static Measure Late { get; } = new("late", "Lateness (priority × kg × h)", "N0", outcome => outcome.Late);

    public static Measure LongestWait { get; } = new("longestWaitHours", "Longest wait (h)", "N1", outcome => outcome.LongestWaitHours);

    public static Measure OrdersChanged { get; } = new("ordersChanged", "Orders changed", "N1", outcome => outcome.OrdersChanged);

    public static IReadOnlyList<Measure> All { get; } = [CutOff, Late, LongestWait, OrdersChanged];
}

/// <summary>Runs variants on the same disasters. The result does not depend on the number of threads.</summary>
internal sealed class Study(RoadNetwork network, int seeds, int threads)
{
    private readonly ConcurrentDictionary<(Policy, DisasterOptions, Effort), Outcome> _outcomes = new();

    /// <summary>Told the runs done and the runs in all.</summary>
    public Action<int, int>? Progress { get; init; }

    public Action<string>? Trace { get; init; }

    public IReadOnlyList<Series> Run(IReadOnlyList<Variant> variants, CancellationToken cancellation = default)
    {
        var runs = variants.SelectMany(RunsOf).Distinct().Where(run => !_outcomes.ContainsKey(run)).ToArray();
        var done = 0;
        Parallel.ForEach(
            Partitioner.Create(runs, loadBalance: true),
            new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation },
            run =>
            {
                _outcomes[run] = ClosedLoop.Run(
                    DisasterGenerator.Generate(network, run.Options),
                    run.Policy,
                    run.Effort,
                    Trace,
                    cancellation
                );
                Progress?.Invoke(Interlocked.Increment(ref done), runs.Length);
            }
        );
        return [.. variants.Select(variant => new Series(variant, [.. RunsOf(variant).Select(run => _outcomes[run])]))];
    }

    private IEnumerable<(Policy Policy, DisasterOptions Options, Effort Effort)> RunsOf(Variant variant) =>
        Enumerable
            .Range(0, seeds)
            .Select(index => (variant.Policy, variant.Options with { Seed = variant.Options.Seed + index }, variant.Effort));
}
