using Google.OrTools.Sat;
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
    private readonly IntegerModel _model;
    private readonly IntVar[][] _finishesIn;
    private readonly Dictionary<(int, int), IntVar[]> _paths = [];

    private PathModel(ReliefGraph graph, IntegerModel model, int periods) =>
        (_graph, _model, _finishesIn) = (
            graph,
            model,
            [.. graph.Periods.Select(_ => Enumerable.Range(0, periods + 1).Select(_ => model.Binary()).ToArray())]
        );

    public static void Run(Balances balances, BestSoFar<int[]> best, SolveOptions options)
    {
        var (graph, instance) = (balances.Graph, balances.Graph.Instance);
        var supplies = instance
            .Supplies.Index()
            .AggregateBy(supply => graph.ComponentOf[supply.Item.Node], 0L, (sum, supply) => sum + graph.Amounts.OfSupply[supply.Index])
            .ToDictionary();
        var periods = (int)Math.Min(balances.Horizon, graph.Periods.Sum(length => (long)length));
        var terms = (graph.Links + 1.0) * (periods + 1) * ((supplies.Count * instance.Demands.Count) + graph.Periods.LastOrDefault());
        InstanceCheck.InRange(terms, 0, MostTerms, "The number of terms in the paper's model");
        InstanceCheck.InRange(
            graph.Amounts.OfDemand.Sum() * (periods + 2.0 + supplies.Count),
            0,
            1e18,
            "For the paper's model, the demand in its smallest unit times the periods"
        );
        using var model = new IntegerModel();
        var built = new PathModel(graph, model, periods);
        built.AddOneTeam(periods);
        built.AddDeliveries(supplies, options.Budget);

        // (3)
        var status = model.Minimise(
            built._finishesIn.SelectMany((finishes, link) => finishes.Select(finish => (finish, (long)graph.Periods[link]))),
            options
        );
        if (status is SolveStatus.Optimal or SolveStatus.Feasible)
        {
            built.OfferSolution(best);
        }

        best.RaiseBound(status == SolveStatus.Infeasible ? balances.Horizon + 1L : model.LowerBound);
    }

    // (11), (16), (17)
    private void AddOneTeam(int periods)
    {
        IEnumerable<(IntVar, long)> Busy(int period, long factor) =>
            _finishesIn.SelectMany((finishes, link) => finishes.Skip(period).Take(_graph.Periods[link]).Select(finish => (finish, factor)));

        foreach (var (link, finishes) in _finishesIn.Index())
        {
            _model.AtMost(1, finishes.Select(finish => (finish, 1L)));
            _model.AtMost(0, finishes.Take(_graph.Periods[link]).Select(finish => (finish, 1L)));
        }

        for (var period = 1; period <= periods; period++)
        {
            _model.AtMost(1, Busy(period, 1));
            _model.AtLeast(0, [.. Busy(period, 1), .. Busy(period + 1, -1)]);
        }
    }

    // (4) to (6), with the demand itself as the big number.
    private void AddDeliveries(Dictionary<int, long> supplies, Budget budget)
    {
        var parts = new DisjointSets(_graph.Components);
        for (var link = 0; link < _graph.Links; link++)
        {
            _graph.Join(parts, link);
        }

        var sent = supplies.Keys.ToDictionary(source => source, _ => new List<(IntVar, long)>());
        foreach (var (demand, (node, _, deadline)) in _graph.Instance.Demands.Index().TakeWhile(_ => !budget.IsSpent))
        {
            var (sink, amount) = (_graph.ComponentOf[node], _graph.Amounts.OfDemand[demand]);
            var shares = supplies
                .Keys.Where(source => parts.Find(source) == parts.Find(sink))
                .ToDictionary(source => source, _ => _model.Whole(amount));
            _model.AtLeast(amount, shares.Values.Select(share => (share, 1L)));
            foreach (var (source, share) in shares)
            {
                sent[source].Add((share, 1));
                foreach (var (link, onPath) in source == sink ? [] : PathBetween(Math.Min(source, sink), Math.Max(source, sink)).Index())
                {
                    _model.AtMost(
                        amount,
                        [(share, 1), (onPath, amount), .. _finishesIn[link].Take(deadline + 1).Select(finish => (finish, -amount))]
                    );
                }
            }
        }

        foreach (var (source, terms) in sent)
        {
            _model.AtMost(supplies[source], terms);
        }
    }

    // (7) to (10)
    private IntVar[] PathBetween(int first, int second)
    {
        if (!_paths.TryGetValue((first, second), out var onPath))
        {
            onPath = _paths[(first, second)] = [.. _graph.Periods.Select(_ => _model.Binary())];
            for (var component = 0; component < _graph.Components; component++)
            {
                var touching = _graph.ArcsFrom[component].ToArray().Select(arc => (onPath[arc >> 1], 1L));
                var isEnd = component == first || component == second;
                _model.Exactly(isEnd ? 1 : 0, isEnd ? touching : touching.Append((_model.Binary(), -2)));
            }
        }

        return onPath;
    }

    private void OfferSolution(BestSoFar<int[]> best)
    {
        var joined = new DisjointSets(_graph.Components);
        int[] links =
        [
            .. _finishesIn
                .Select((finishes, link) => (Period: Array.FindIndex(finishes, _model.IsChosen), Link: link))
                .Where(entry => entry.Period >= 0)
                .Order()
                .Select(entry => entry.Link)
                .Where(link => _graph.Join(joined, link)),
        ];
        best.Offer(links, _graph.PeriodsOf(links));
    }
}
