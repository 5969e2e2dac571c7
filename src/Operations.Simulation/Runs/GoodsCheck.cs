using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Simulation.Worlds;

namespace Operations.Simulation.Runs;

/// <summary>Holds that goods add up: in the field, in the desk's books and in every plan.</summary>
internal sealed class GoodsCheck(World world)
{
    private const double Tolerance = 0.01;

    private readonly Dictionary<string, double> _atOnset = world.Goods.Stocks.ToDictionary(
        stock => stock.Key.Commodity,
        stock => stock.Value
    );

    /// <summary>Nothing is made or lost; and whenever no report is on its way, the books say just what is true.</summary>
    public IEnumerable<string> FaultsOf(Situation books)
    {
        var conserved =
            from commodity in _atOnset
            let stocked = world.Goods.Stocks.Where(stock => stock.Key.Commodity == commodity.Key).Sum(stock => stock.Value)
            let aboard = world.Units.Sum(unit => unit.Hold.Cargo.GetValueOrDefault(commodity.Key))
            select ($"all {commodity.Key}", stocked + aboard + world.Goods.Delivered.GetValueOrDefault(commodity.Key), commodity.Value);
        var stocks =
            from stock in world.Goods.Stocks
            let booked = books.Stocks.Where(entry => (entry.Site, entry.Commodity) == stock.Key).Sum(entry => entry.Quantity)
            select ($"the stock of {stock.Key.Commodity}", booked, stock.Value);
        var needs =
            from need in world.Goods.Owed
            select ($"need {need.Key}", books.Needs.FirstOrDefault(entry => entry.Id == need.Key)?.Quantity ?? 0, need.Value);
        var cargoes =
            from unit in world.Units
            from cargo in unit.Hold.Cargo
            select (
                $"the {cargo.Key} on {unit.Id}",
                books.Units.First(entry => entry.Id == unit.Id).Cargo.GetValueOrDefault(cargo.Key),
                cargo.Value
            );
        return conserved
            .Concat<(string What, double Found, double True)>(world.Radio.Outstanding > 0 ? [] : [.. stocks, .. needs, .. cargoes])
            .Where(figure => Math.Abs(figure.Found - figure.True) > Tolerance)
            .Select(figure => FormattableString.Invariant($"{figure.What} comes to {figure.Found:0.##} but is {figure.True:0.##}"));
    }

    /// <summary>No plan loads more than is in stock or than fits, or delivers more than is aboard or than is owed.</summary>
    public static IEnumerable<string> FaultsOf(Situation books, IReadOnlyList<UnitPlan> plan)
    {
        var stocks = books.Stocks.ToDictionary(stock => (stock.Site, stock.Commodity), stock => stock.Quantity);
        var owed = books.Needs.ToDictionary(need => need.Id, need => need.Quantity);
        var kilograms = books.Commodities.ToDictionary(commodity => commodity.Id, commodity => commodity.KgPerUnit);
        foreach (
            var (truck, steps) in books.Units.Join(plan, unit => unit.Id, planned => planned.Unit, (unit, planned) => (unit, planned.Steps))
        )
        {
            var cargo = truck.Cargo.ToDictionary();
            foreach (var step in steps.Where(step => step.Kind is StepKind.Load or StepKind.Deliver))
            {
                var (commodity, quantity) = (step.Commodity!, step.Quantity.GetValueOrDefault());
                var sound =
                    step.Kind == StepKind.Load
                        ? Draw(stocks, (step.Site!, commodity), quantity) & Draw(cargo, commodity, -quantity)
                            && cargo.Sum(item => item.Value * kilograms.GetValueOrDefault(item.Key, 1)) <= truck.CapacityKg + Tolerance
                        : Draw(owed, step.Need!, quantity) & Draw(cargo, commodity, quantity);
                if (!sound)
                {
                    yield return FormattableString.Invariant(
                        $"{truck.Id} cannot {step.Kind} {quantity:0.##} of {commodity} at {step.Site}"
                    );
                }
            }
        }
    }

    private static bool Draw<TKey>(Dictionary<TKey, double> balances, TKey key, double quantity)
        where TKey : notnull => (balances[key] = balances.GetValueOrDefault(key) - quantity) >= -Tolerance;
}
