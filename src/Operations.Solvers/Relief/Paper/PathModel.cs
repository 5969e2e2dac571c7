using Google.OrTools.LinearSolver;
using Operations.Roads.Graphs;
using Operations.Solvers.Search;

namespace Operations.Solvers.Relief.Paper;

/// <summary>
/// The paper's BSRCD-MIP, with links of several periods. Numbers are the paper's. Deliveries are modelled only from components
/// with supply to components with demand, at their deadlines; the rest of the paper's variables can be zero in any solution.
/// </summary>
internal sealed class PathModel
{
    private const int MostTerms = 3_000_000;

    private readonly ReliefGraph _graph;
    private readonly MipRun _mip;
    private readonly Variable[][] _finishesIn;
    private readonly Dictionary<(int, int), Variable[]> _paths = [];

    private PathModel(ReliefGraph graph, MipRun mip, int periods) =>
        (_graph, _mip, _finishesIn) = (graph, mip, [.. graph.Periods.Select(_ => Enumerable.Range(0, periods + 1).Select(_ => mip.Binary()).ToArray())]);

    public static void Run(Balances balances, BestSoFar<int[]> best, SolveOptions options)
    {
        var (graph, instance) = (balances.Graph, balances.Graph.Instance);
        var supplies = instance.Supplies.GroupBy(supply => graph.ComponentOf[supply.Node]).ToDictionary(group => group.Key, group => group.Sum(supply => supply.Amount));
        var periods = (int)Math.Min(balances.Horizon, graph.Periods.Sum(length => (long)length));
        var terms = (graph.Links + 1.0) * (periods + 1) * ((supplies.Count * instance.Demands.Count) + graph.Periods.LastOrDefault());
        InstanceCheck.InRange(terms, 0, MostTerms, "The number of terms in the paper's model");
        using var mip = new MipRun();
        var model = new PathModel(graph, mip, periods);
        model.AddOneTeam(periods);
        model.AddDeliveries(supplies, options.Budget);

        // (3)
        var status = mip.Minimise(model._finishesIn.SelectMany((finishes, link) => finishes.Select(finish => (finish, (double)graph.Periods[link]))), options.Budget);
        if (status is SolveStatus.Optimal or SolveStatus.Feasible)
        {
            model.OfferSolution(balances, best);
        }

        best.RaiseBound(status == SolveStatus.Infeasible ? balances.Horizon + 1L : mip.LowerBound);
    }

    // (11), (16), (17)
    private void AddOneTeam(int periods)
    {
        IEnumerable<(Variable, double)> Busy(int period, double factor) =>
            _finishesIn.SelectMany((finishes, link) => finishes.Skip(period).Take(_graph.Periods[link]).Select(finish => (finish, factor)));

        foreach (var (link, finishes) in _finishesIn.Index())
        {
            _mip.AtMost(1, finishes.Select(finish => (finish, 1.0)));
            _mip.AtMost(0, finishes.Take(_graph.Periods[link]).Select(finish => (finish, 1.0)));
        }

        for (var period = 1; period <= periods; period++)
        {
            _mip.AtMost(1, Busy(period, 1));
            _mip.AtLeast(0, [.. Busy(period, 1), .. Busy(period + 1, -1)]);
        }
    }

    // (4) to (6), with each delivery as a share of its demand, so that the big number is 1.
    private void AddDeliveries(Dictionary<int, double> supplies, Budget budget)
    {
        var parts = new DisjointSets(_graph.Components);
        for (var link = 0; link < _graph.Links; link++)
        {
            parts.Join(_graph.Tail[2 * link], _graph.Head(2 * link));
        }

        var sent = supplies.Keys.ToDictionary(source => source, _ => new List<(Variable, double)>());
        foreach (var (node, amount, deadline) in _graph.Instance.Demands.Where(demand => demand.Amount > 0).TakeWhile(_ => !budget.IsSpent))
        {
            var sink = _graph.ComponentOf[node];
            var shares = supplies.Keys.Where(source => parts.Find(source) == parts.Find(sink)).ToDictionary(source => source, _ => _mip.Real(1));
            _mip.AtLeast(1, shares.Values.Select(share => (share, 1.0)));
            foreach (var (source, share) in shares)
            {
                sent[source].Add((share, amount));
                foreach (var (link, onPath) in source == sink ? [] : PathBetween(Math.Min(source, sink), Math.Max(source, sink)).Index())
                {
                    _mip.AtMost(1, [(share, 1), (onPath, 1), .. _finishesIn[link].Take(deadline + 1).Select(finish => (finish, -1.0))]);
                }
            }
        }

        foreach (var (source, terms) in sent)
        {
            _mip.AtMost(supplies[source], terms);
        }
    }

    // (7) to (10)
    private Variable[] PathBetween(int first, int second)
    {
        if (!_paths.TryGetValue((first, second), out var onPath))
        {
            onPath = _paths[(first, second)] = [.. _graph.Periods.Select(_ => _mip.Binary())];
            for (var component = 0; component < _graph.Components; component++)
            {
                var touching = _graph.ArcsFrom[component].ToArray().Select(arc => (onPath[arc >> 1], 1.0));
                var isEnd = component == first || component == second;
                _mip.Exactly(isEnd ? 1 : 0, isEnd ? touching : touching.Append((_mip.Binary(), -2)));
            }
        }

        return onPath;
    }

    // The solver counts in floating point, so its sequence is replayed in whole numbers before it is believed.
    private void OfferSolution(Balances balances, BestSoFar<int[]> best)
    {
        var districts = new Districts(balances);
        var order = _finishesIn.Select((finishes, link) => (Period: Array.FindIndex(finishes, finish => finish.SolutionValue() > 0.5), Link: link));
        foreach (var (_, link) in order.Where(entry => entry.Period >= 0).Order())
        {
            var urgent = districts.MostUrgent();
            if (urgent < 0 || districts.Elapsed + _graph.Periods[link] > balances.Deadlines[districts.ShortFrom(urgent)])
            {
                continue;
            }

            if (districts.Of(_graph.Tail[2 * link]) != districts.Of(_graph.Head(2 * link)))
            {
                districts.Join(link);
            }
        }

        if (districts.MostUrgent() < 0)
        {
            best.Offer([.. districts.Sequence], districts.Elapsed);
        }
    }
}
