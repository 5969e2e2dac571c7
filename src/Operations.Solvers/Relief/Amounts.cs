namespace Operations.Solvers.Relief;

/// <summary>
/// Amounts as whole numbers of one small unit, so that sums are exact. Rounding favours the plan, and so never fakes
/// infeasibility.
/// </summary>
internal sealed class Amounts
{
    private const double MostUnits = 1e18;
    private const int FinestUnitsPerOne = 1_000_000_000;

    private readonly decimal _unitsPerOne = 1;

    public Amounts(ReliefInstance instance)
    {
        var total = Math.Max(instance.Supplies.Sum(supply => supply.Amount), instance.Demands.Sum(demand => demand.Amount));
        var amounts = instance.Supplies.Select(supply => supply.Amount).Concat(instance.Demands.Select(demand => demand.Amount)).ToArray();
        while (
            _unitsPerOne < FinestUnitsPerOne
            && total * (double)_unitsPerOne * 10 <= MostUnits
            && Array.Exists(amounts, amount => !decimal.IsInteger((decimal)amount * _unitsPerOne))
        )
        {
            _unitsPerOne *= 10;
        }

        OfSupply = [.. instance.Supplies.Select(supply => (long)Math.Ceiling((decimal)supply.Amount * _unitsPerOne))];
        OfDemand = [.. instance.Demands.Select(demand => (long)Math.Floor((decimal)demand.Amount * _unitsPerOne))];
    }

    public long[] OfSupply { get; }

    public long[] OfDemand { get; }

    public double ToAmount(long units) => (double)(units / _unitsPerOne);
}
