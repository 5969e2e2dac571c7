namespace Operations.Solvers.Relief;

/// <summary>
/// Turns a feasible sequence into deliveries. Districts only ever merge, so serving the demands in order of deadline cannot take goods
/// that a later one depends on. Each draws on the supply that it is joined to first.
/// </summary>
internal sealed class Deliveries
{
    private readonly ReliefGraph _graph;
    private readonly District[] _ofComponent;
    private readonly long[] _supplyLeft;

    private Deliveries(ReliefGraph graph, int[] links)
    {
        (_graph, _supplyLeft) = (graph, [.. graph.Amounts.OfSupply]);
        _ofComponent = Array.ConvertAll(new int[graph.Components], _ => new District(0, []));
        for (var supply = 0; supply < _supplyLeft.Length; supply++)
        {
            var home = HomeOf(graph.Instance.Supplies[supply].Node);
            home.Held += _supplyLeft[supply];
            home.Supplies.Enqueue(supply);
        }

        var period = 0L;
        foreach (var link in links)
        {
            var (first, second) = (_ofComponent[graph.Tail[2 * link]].Top(), _ofComponent[graph.Head(2 * link)].Top());
            first.Parent = second.Parent = new District(period += graph.Periods[link], [first, second]) { Held = first.Held + second.Held };
        }
    }

    public static List<ReliefDelivery> Of(ReliefGraph graph, int[] links)
    {
        var (stock, deliveries, demands) = (new Deliveries(graph, links), new List<ReliefDelivery>(), graph.Instance.Demands);
        foreach (var demand in Enumerable.Range(0, demands.Count).OrderBy(demand => demands[demand].Deadline))
        {
            stock.Serve(demand, deliveries);
        }

        return deliveries;
    }

    private District HomeOf(int node) => _ofComponent[_graph.ComponentOf[node]];

    private void Serve(int demand, List<ReliefDelivery> deliveries)
    {
        var (node, _, deadline) = _graph.Instance.Demands[demand];
        var shared = HomeOf(node);
        for (var owed = _graph.Amounts.OfDemand[demand]; owed > 0;)
        {
            while (shared.Held == 0)
            {
                shared =
                    shared.Parent is { } parent && parent.FormedAt <= deadline
                        ? parent
                        : throw new InvalidOperationException($"The sequence leaves demand {demand} short.");
            }

            var supply = SupplyIn(shared);
            var (from, units) = (_graph.Instance.Supplies[supply].Node, Math.Min(owed, _supplyLeft[supply]));
            (owed, _supplyLeft[supply]) = (owed - units, _supplyLeft[supply] - units);
            for (var district = HomeOf(from); district is not null; district = district.Parent)
            {
                district.Held -= units;
            }

            deliveries.Add(new ReliefDelivery(from, node, _graph.Amounts.ToAmount(units), shared.FormedAt, demand));
        }
    }

    private int SupplyIn(District district)
    {
        while (district.Halves is [var first, var second])
        {
            district = first.Held > 0 ? first : second;
        }

        while (_supplyLeft[district.Supplies.Peek()] == 0)
        {
            district.Supplies.Dequeue();
        }

        return district.Supplies.Peek();
    }

    private sealed class District(long formedAt, District[] halves)
    {
        public long FormedAt => formedAt;

        public District[] Halves => halves;

        public Queue<int> Supplies { get; } = new();

        public District? Parent { get; set; }

        public long Held { get; set; }

        public District Top()
        {
            var top = this;
            while (top.Parent is not null)
            {
                top = top.Parent;
            }

            return top;
        }
    }
}
