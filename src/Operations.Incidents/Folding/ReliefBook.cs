using System.Collections.Immutable;
using Operations.Incidents.Events;
using Operations.Incidents.Situations;

namespace Operations.Incidents.Folding;

/// <summary>Sites, and the goods that move from their stocks, through the units' cargo, to their needs.</summary>
internal sealed class ReliefBook(ReliefBook? from = null)
{
    /// <summary>Sphere's litres of water and the World Food Programme's kilograms of food, for a person and a day.</summary>
    private static readonly Dictionary<string, double> Rations = new(StringComparer.OrdinalIgnoreCase) { ["water"] = 15, ["food"] = 0.6 };

    private static readonly ImmutableSortedDictionary<string, double> NoCargo = ImmutableSortedDictionary.Create<string, double>(
        StringComparer.Ordinal
    );

    private readonly Dictionary<string, SiteReported> _sites = from is null ? [] : new(from._sites);
    private readonly Dictionary<string, Commodity> _commodities = from is null ? [] : new(from._commodities);
    private readonly Dictionary<(string Site, string Commodity), double> _stocks = from is null ? [] : new(from._stocks);
    private readonly Dictionary<string, NeedAccount> _needs = from is null ? [] : new(from._needs);
    private readonly Dictionary<string, ImmutableSortedDictionary<string, double>> _cargo = from is null ? [] : new(from._cargo);

    public ImmutableSortedDictionary<string, double> CargoOf(string unit) => _cargo.GetValueOrDefault(unit, NoCargo);

    public Need? Owed(string need, DateTimeOffset now) =>
        _needs.TryGetValue(need, out var account) ? account.RolledTo(now, QuantityOf(account)).Owed(QuantityOf(account), now) : null;

    public void Apply(IncidentEvent entry, DateTimeOffset at)
    {
        switch (entry)
        {
            case SiteReported site:
                _sites[site.Site] = _sites.TryGetValue(site.Site, out var known) ? Merged(known, site) : site;
                break;
            case CommodityDefined defined:
                var before = _commodities.GetValueOrDefault(defined.Commodity);
                _commodities[defined.Commodity] = new Commodity(
                    defined.Commodity,
                    defined.KgPerUnit,
                    defined.Measure ?? before?.Measure,
                    defined.PerPersonPerDay ?? before?.PerPersonPerDay
                );
                break;
            case StockCounted count:
                _stocks[(count.Site, count.Commodity)] = count.Quantity;
                break;
            case StockReceived receipt:
                AddStock(receipt.Site, receipt.Commodity, receipt.Quantity);
                break;
            case ReliefLoaded load:
                AddStock(load.Site, load.Commodity, -load.Quantity);
                AddCargo(load.Unit, load.Commodity, load.Quantity);
                break;
            case NeedReported need:
                AccountOf(need.Need).Early.ForEach(delivery => AddCargo(delivery.Unit, need.Commodity, -delivery.Quantity));
                _needs[need.Need] = AccountOf(need.Need).Revised(need, at);
                break;
            case NeedCancelled cancellation:
                _needs[cancellation.Need] = AccountOf(cancellation.Need) with { Cancelled = true };
                break;
            case ReliefDelivered delivery:
                var account = AccountOf(delivery.Need);
                _needs[delivery.Need] = account.RolledTo(at, QuantityOf(account)).After(delivery);
                if (account.Report is { } report)
                {
                    AddCargo(delivery.Unit, report.Commodity, -delivery.Quantity);
                }

                break;
        }
    }

    public Situation Fill(Situation situation, RoadBook roads)
    {
        var sites = _sites
            .Values.OrderBy(site => site.Site, StringComparer.Ordinal)
            .ToLookup(site => site is { Kind: not null, Node: not null });
        var unsized = _needs.Where(need => need.Value is { Report.Quantity: null, Cancelled: false } && QuantityOf(need.Value) == 0);
        return situation with
        {
            Sites = [.. sites[true].Select(site => SiteOf(site, roads))],
            Commodities = [.. _commodities.Values.OrderBy(commodity => commodity.Id, StringComparer.Ordinal)],
            Stocks =
            [
                .. _stocks
                    .Select(stock => new Stock(stock.Key.Site, stock.Key.Commodity, Quantities.Rounded(stock.Value)))
                    .OrderBy(stock => stock.Site, StringComparer.Ordinal)
                    .ThenBy(stock => stock.Commodity, StringComparer.Ordinal),
            ],
            Needs =
            [
                .. _needs.Keys.Select(need => Owed(need, situation.AsOf)).OfType<Need>().OrderBy(need => need.Id, StringComparer.Ordinal),
            ],
            Missing =
            [
                .. situation.Missing,
                .. sites[false]
                    .Select(site => new MissingFact(
                        site.Node is null ? MissingKind.SitePlace : MissingKind.SiteKind,
                        site.Site,
                        site.Name
                    )),
                .. unsized
                    .Select(need => need.Key)
                    .Order(StringComparer.Ordinal)
                    .Select(need => new MissingFact(MissingKind.NeedQuantity, need)),
            ],
        };
    }

    private static Site SiteOf(SiteReported site, RoadBook roads) =>
        new(
            site.Site,
            site.Kind!.Value,
            (site.Spot is { } spot ? roads.SideOf(spot) : null) ?? site.Node!.Value,
            site.People ?? 0,
            site.Name,
            site.At
        );

    private static SiteReported Merged(SiteReported known, SiteReported report) =>
        (report.Node is null ? known : report) with
        {
            Kind = report.Kind ?? known.Kind,
            Name = report.Name ?? known.Name,
            People = report.People ?? known.People,
        };

    private NeedAccount AccountOf(string need) => _needs.GetValueOrDefault(need) ?? new NeedAccount();

    private double QuantityOf(NeedAccount account) =>
        account.Report is not { } need
            ? 0
            : need.Quantity
                ?? (_sites.GetValueOrDefault(need.Site)?.People ?? 0)
                    * (_commodities.GetValueOrDefault(need.Commodity)?.PerPersonPerDay ?? Rations.GetValueOrDefault(need.Commodity));

    private void AddStock(string site, string commodity, double quantity) =>
        _stocks[(site, commodity)] = Math.Max(0, _stocks.GetValueOrDefault((site, commodity)) + quantity);

    private void AddCargo(string unit, string commodity, double quantity)
    {
        var cargo = CargoOf(unit);
        var carried = Quantities.Rounded(cargo.GetValueOrDefault(commodity) + quantity);
        _cargo[unit] = carried > Quantities.Nothing ? cargo.SetItem(commodity, carried) : cargo.Remove(commodity);
    }
}
