using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;

namespace Operations.Planning.Verification;

/// <summary>What all units draw on while a plan is checked.</summary>
internal sealed class Books
{
    public const double Tolerance = 1e-6;

    private readonly Dictionary<string, double> _kgPerUnit;

    public Books(Situation situation, IReadOnlyList<UnitPlan> plans)
    {
        _kgPerUnit = situation.Commodities.ToDictionary(commodity => commodity.Id, commodity => commodity.KgPerUnit);
        Shut = situation.Roads.ToDictionary(road => road.Road);
        Sites = situation.Sites.ToDictionary(site => site.Id);
        Needs = situation.Needs.ToDictionary(need => need.Id);
        Owed = situation.Needs.ToDictionary(need => need.Id, need => need.Quantity);
        Stock = situation.Stocks.ToDictionary(stock => (stock.Site, stock.Commodity), stock => stock.Quantity);
        Debris = situation.Debris.ToDictionary(pile => pile.Road, pile => pile.CubicMetres);
        foreach (var step in plans.SelectMany(plan => plan.Steps).Where(step => step.Kind == StepKind.Clear))
        {
            if (step.Road is not { } road || !OpenedAt.TryAdd(road, step.End))
            {
                throw new InvalidPlanException($"Road {step.Road} is cleared twice.");
            }
        }
    }

    public Dictionary<RoadId, RoadCondition> Shut { get; }

    public Dictionary<RoadId, int> OpenedAt { get; } = [];

    public Dictionary<string, Site> Sites { get; }

    public Dictionary<string, Need> Needs { get; }

    public Dictionary<string, double> Owed { get; }

    public Dictionary<(string Site, string Commodity), double> Stock { get; }

    public Dictionary<RoadId, double> Debris { get; }

    /// <summary>Takes from an account; false when it holds too little.</summary>
    public static bool TryTake<TKey>(Dictionary<TKey, double> accounts, TKey key, double quantity)
        where TKey : notnull => (accounts[key] = accounts.GetValueOrDefault(key) - quantity) > -Tolerance;

    public double Kg(string commodity, double quantity) => quantity * _kgPerUnit.GetValueOrDefault(commodity, 1);
}
