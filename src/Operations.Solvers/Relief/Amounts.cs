namespace Operations.Solvers.Relief;

/// <summary>Amounts as whole numbers of one small unit, so that sums are exact. Rounding favours the plan, and so never fakes infeasibility.</summary>
internal sealed class Amounts
{
    private const double MostUnits = 1e18;

    private readonly decimal _unitsPerOne = 1_000_000_000;

    public Amounts(ReliefInstance instance)
    {
        var total = Math.Max(instance.Supplies.Sum(supply => supply.Amount), instance.Demands.Sum(demand => demand.Amount));
        while (total * (double)_unitsPerOne > MostUnits)
        {
            _unitsPerOne /= 10;
        }

        OfSupply = [.. instance.Supplies.Select(supply => (long)Math.Ceiling((decimal)supply.Amount * _unitsPerOne))];
        OfDemand = [.. instance.Demands.Select(demand => (long)Math.Floor((decimal)demand.Amount * _unitsPerOne))];
    }

    public long[] OfSupply { get; }

    public long[] OfDemand { get; }

    public double ToAmount(long units) => (double)(units / _unitsPerOne);
}
