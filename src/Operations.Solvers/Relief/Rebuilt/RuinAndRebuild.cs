using Operations.Solvers.Search;

namespace Operations.Solvers.Relief.Rebuilt;

/// <summary>
/// Forgets a few links of the current sequence, builds it again, and keeps the outcome as annealing would. Runs can be resumed.
/// </summary>
internal sealed class RuinAndRebuild(Balances balances, Rng rng, BestSoFar<int[]> best, int thread)
{
    private const double LatenessPrice = 2;
    private const int MostForgotten = 14;

    // Temperatures, in links of average length.
    private const double Hot = 0.4;
    private const double Cold = 0.05;

    private readonly ReliefGraph _graph = balances.Graph;
    private readonly SequenceBuilder _builder = new(balances, rng);
    private readonly List<int> _links = [];
    private readonly List<int> _levels = [];
    private double _cost = double.MaxValue;
    private double _periodsPerLink;
    private long _fewestPeriods = long.MaxValue;

    /// <summary>One cooling, over the given work.</summary>
    public void Run(Meter meter, long work)
    {
        for (
            var start = meter.Work;
            meter.Work - start < work && meter.Spend(20 + (_graph.Links / 16)) && _fewestPeriods > best.LowerBound;

        )
        {
            Ruin();
            var limit = _cost + (_periodsPerLink * new Annealing(Hot, Cold).Tolerance((double)(meter.Work - start) / work, rng));
            var style = new SequenceBuilder.Style(
                rng.NextDouble(),
                0.1 + (0.9 * rng.NextDouble()),
                0.3 + (0.7 * rng.NextDouble()),
                1 + rng.NextDouble()
            );
            if (!_builder.TryBuild(style, LatenessPrice, limit, meter))
            {
                continue;
            }

            if (_builder.Lateness == 0 && _builder.Periods < _fewestPeriods)
            {
                _fewestPeriods = _builder.Periods;
                best.Offer([.. _builder.Sequence], _builder.Periods, thread);
            }

            if (_builder.Periods + (LatenessPrice * _builder.Lateness) is var cost && cost <= limit)
            {
                Accept(cost);
            }
        }
    }

    private void Accept(double cost)
    {
        _links.Clear();
        _links.AddRange(_builder.Sequence);
        _levels.Clear();
        _levels.AddRange(_builder.Levels);
        (_cost, _periodsPerLink) = (cost, (double)_builder.Periods / Math.Max(1, _links.Count));
    }

    private void Ruin()
    {
        var keptFor = _builder.KeptFor;
        Array.Fill(keptFor, SequenceBuilder.NotKept);
        for (var i = 0; i < _links.Count; i++)
        {
            keptFor[_links[i]] = _levels[i];
        }

        if (_links.Count == 0)
        {
            return;
        }

        // A random walk forgets the links that it comes by, so that they are near enough to be replaced together.
        var chosen = rng.Next(_links.Count);
        var component = _graph.Tail[(2 * _links[chosen]) + rng.Next(2)];
        if (rng.Chance(0.4))
        {
            var arcs = _graph.ArcsFrom[component];
            keptFor[arcs[rng.Next(arcs.Length)] >> 1] = 0;
        }

        keptFor[_links[chosen]] = SequenceBuilder.NotKept;
        for (var (left, steps) = (rng.Next(MostForgotten), 0); left > 0 && steps < 8 * MostForgotten; steps++)
        {
            var arcs = _graph.ArcsFrom[component];
            var arc = arcs[rng.Next(arcs.Length)];
            left -= keptFor[arc >> 1] == SequenceBuilder.NotKept ? 0 : 1;
            (keptFor[arc >> 1], component) = (SequenceBuilder.NotKept, _graph.Head(arc));
        }
    }
}
