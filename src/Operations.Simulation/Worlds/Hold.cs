using Operations.Incidents.Orders;
using Operations.Incidents.Situations;

namespace Operations.Simulation.Worlds;

/// <summary>What a truck or hauler really carries. It takes no more than there is, than fits, or than its order will use.</summary>
internal sealed class Hold(Unit vehicle, TrueGoods goods, Radio radio)
{
    private double _debrisCubicMetres;

    public Dictionary<string, double> Cargo { get; } = [];

    /// <summary>Returns the time at which the desk will have heard of it.</summary>
    public int Transfer(PlanStep step, IEnumerable<PlanStep> laterSteps)
    {
        var (unit, ordered) = (vehicle.Id, step.Quantity.GetValueOrDefault());
        var (type, quantity) = step.Kind switch
        {
            StepKind.Load => ("ReliefLoaded", Load(step.Site!, step.Commodity!, ordered, laterSteps)),
            StepKind.Deliver => ("ReliefDelivered", Deliver(step.Need!, step.Commodity!, ordered)),
            StepKind.Collect => ("DebrisHauled", Math.Min(ordered, vehicle.CapacityCubicMetres - _debrisCubicMetres)),
            _ => ("DebrisHauled", _debrisCubicMetres),
        };
        _debrisCubicMetres += step.Kind switch
        {
            StepKind.Collect => quantity,
            StepKind.Tip => -quantity,
            _ => 0,
        };
        return quantity <= 0
            ? 0
            : radio.Send(
                type,
                step.Kind switch
                {
                    StepKind.Load => new
                    {
                        unit,
                        step.Site,
                        step.Commodity,
                        quantity,
                    },
                    StepKind.Deliver => new
                    {
                        unit,
                        step.Need,
                        quantity,
                    },
                    StepKind.Collect => new
                    {
                        unit,
                        step.Road,
                        cubicMetres = quantity,
                    },
                    _ => new
                    {
                        unit,
                        step.Site,
                        cubicMetres = quantity,
                    },
                }
            );
    }

    private double Load(string site, string commodity, double ordered, IEnumerable<PlanStep> laterSteps)
    {
        var aboard = Cargo.GetValueOrDefault(commodity);
        var toDeliver = laterSteps
            .Where(step => step.Kind == StepKind.Deliver && step.Commodity == commodity)
            .Sum(step => step.Quantity ?? 0);
        var room = (vehicle.CapacityKg - Cargo.Sum(item => item.Value * KgOf(item.Key))) / KgOf(commodity);
        var quantity = goods.Take(site, commodity, Math.Max(0, Math.Min(ordered, Math.Min(room, toDeliver - aboard))));
        Cargo[commodity] = aboard + quantity;
        return quantity;
    }

    private double Deliver(string need, string commodity, double ordered)
    {
        var aboard = Cargo.GetValueOrDefault(commodity);
        var quantity = goods.Give(need, commodity, Math.Min(ordered, aboard));
        Cargo[commodity] = aboard - quantity;
        return quantity;
    }

    private double KgOf(string commodity) => goods.KgPerUnit.GetValueOrDefault(commodity, 1);
}
