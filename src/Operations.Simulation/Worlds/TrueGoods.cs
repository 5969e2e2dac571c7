using Operations.Incidents.Situations;
using Operations.Simulation.Disasters;
using static Operations.Simulation.Durations;

namespace Operations.Simulation.Worlds;

/// <summary>The stocks and needs as they really are. One that is not listed here is somebody else's, and is taken to be as the desk says.</summary>
internal sealed class TrueGoods(Agenda agenda, Radio radio)
{
    private readonly Dictionary<string, Demand> _demands = [];
    private double _lateSoFar;

    public Dictionary<(string Site, string Commodity), double> Stocks { get; } = [];

    /// <summary>By need.</summary>
    public Dictionary<string, double> Owed { get; } = [];

    /// <summary>By commodity.</summary>
    public Dictionary<string, double> Delivered { get; } = [];

    public Dictionary<string, double> KgPerUnit { get; } = [];

    public void Stock(string site, Commodity commodity, double quantity)
    {
        (Stocks[(site, commodity.Id)], KgPerUnit[commodity.Id]) = (quantity, commodity.KgPerUnit);
        radio.Send(
            "CommodityDefined",
            new
            {
                commodity = commodity.Id,
                commodity.KgPerUnit,
                commodity.Measure,
                commodity.PerPersonPerDay,
            }
        );
        radio.Send(
            "StockCounted",
            new
            {
                site,
                commodity = commodity.Id,
                quantity,
            }
        );
    }

    public void Arise(Demand demand)
    {
        _demands[demand.Need] = demand;
        var quantity = Owed[demand.Need] = Owed.GetValueOrDefault(demand.Need) + demand.Quantity;
        var deadline = radio.TimeOf(demand.Deadline);
        radio.Send(
            "NeedReported",
            new
            {
                demand.Need,
                demand.Site,
                commodity = demand.Commodity.Id,
                quantity,
                deadline,
                demand.Priority,
            }
        );
    }

    /// <summary>Returns how much there was.</summary>
    public double Take(string site, string commodity, double wanted) => Draw(Stocks, (site, commodity), wanted);

    /// <summary>Returns how much was still needed.</summary>
    public double Give(string need, string commodity, double offered)
    {
        var quantity = Draw(Owed, need, offered);
        Delivered[commodity] = Delivered.GetValueOrDefault(commodity) + quantity;
        _lateSoFar += _demands.TryGetValue(need, out var demand) ? Lateness(demand, quantity, agenda.Now) : 0;
        return quantity;
    }

    public bool OwesNothingTo(IReadOnlySet<string> sites) => !StillOwed(sites).Any();

    /// <summary>Priority × kg × hours past the deadline, if all that these sites still need came at <paramref name="end"/>.</summary>
    public double Late(IReadOnlySet<string> sites, int end) =>
        _lateSoFar + StillOwed(sites).Sum(demand => Lateness(demand, Owed[demand.Need], end));

    private IEnumerable<Demand> StillOwed(IReadOnlySet<string> sites) =>
        _demands.Values.Where(demand => sites.Contains(demand.Site) && Owed.GetValueOrDefault(demand.Need) > 0.01);

    private static double Lateness(Demand demand, double quantity, int at) =>
        demand.Priority * quantity * demand.Commodity.KgPerUnit * Math.Max(0, at - demand.Deadline) / Hour;

    private static double Draw<TKey>(Dictionary<TKey, double> balances, TKey key, double wanted)
        where TKey : notnull
    {
        if (!balances.TryGetValue(key, out var balance))
        {
            return wanted;
        }

        balances[key] = Math.Max(0, balance - wanted);
        return Math.Min(balance, wanted);
    }
}
