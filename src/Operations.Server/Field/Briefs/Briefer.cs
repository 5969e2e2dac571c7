using System.Runtime.CompilerServices;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Roads.Snapping;
using Operations.Server.Field.Maps;

namespace Operations.Server.Field.Briefs;

/// <summary>Cuts one unit's brief out of the situation.</summary>
internal sealed class Briefer(TimeProvider clock)
{
    private static readonly TimeSpan SituationLasts = TimeSpan.FromSeconds(10);

    // Every phone of an incident asks after the same event, and one fold serves them all.
    private readonly ConditionalWeakTable<IncidentLedger, Folded> _folded = [];

    /// <param name="lag">How long an event may go unnoticed. In a surge, that keeps the phones to one fold in that time.</param>
    public Situation SituationOf(IncidentLedger ledger, TimeSpan lag = default)
    {
        var now = clock.GetUtcNow();
        if (
            !_folded.TryGetValue(ledger, out var folded)
            || (now - folded.At).Duration() >= (folded.Situation.Sequence == ledger.Sequence ? SituationLasts : lag)
        )
        {
            _folded.AddOrUpdate(ledger, folded = new Folded(ledger.Current(now), now));
        }

        return folded.Situation;
    }

    public static Brief For(Phone phone, IncidentLedger ledger, Situation situation)
    {
        var (network, settings) = (ledger.Network, ledger.Settings);
        var unit = situation.Units.FirstOrDefault(unit => unit.Id == phone.Unit);
        var order = situation.Orders.FirstOrDefault(order => order.Unit == phone.Unit);
        var stops =
            unit is null || order is null or { State: OrderState.Declined or OrderState.Done }
                ? []
                : new Itinerary(network, situation, order, unit.Node).Stops();
        var at = unit is null ? (GeoPoint?)null : unit.At ?? network.PositionOf(unit.Node);
        var route = stops.SelectMany(stop => stop.Road is { } own ? stop.Roads.Append(own) : stop.Roads).ToList();
        var cells = MapCell.Covering(at, route.Select(road => network.MiddleOf(road)));
        var (inSight, onRoute) = (cells.ToHashSet(), route.Concat(order?.UnsafeRoads ?? []).ToHashSet());
        return new Brief(
            new BriefIncident(phone.Incident, settings.Name, settings.Network, settings.TimeZone, settings.Closed),
            new BriefUnit(phone.Unit, unit?.Name ?? phone.Unit, unit?.Role, unit?.Activity ?? default, unit?.Job, at),
            order is null ? null : new BriefOrder(order.Id, order.State, order.AsOf, stops),
            [.. cells.Select(cell => cell.ToString())],
            [
                .. situation
                    .Roads.Where(road =>
                        onRoute.Contains(road.Road) || inSight.Contains(MapCell.At(network.PositionOf(network[road.Road].From)))
                    )
                    .Select(road => new Hazard(
                        road.Road,
                        road.State,
                        network[road.Road].Name,
                        road.At ?? network.MiddleOf(road.Road),
                        road.Cause,
                        order?.UnsafeRoads.Contains(road.Road) ?? false,
                        onRoute.Contains(road.Road) ? OpeningOf(road.Road, situation) : null
                    )),
            ],
            [
                .. situation
                    .Sites.Select(site => new BriefSite(site.Id, site.Name ?? site.Id, site.Kind, site.At ?? network.PositionOf(site.Node)))
                    .Where(site => inSight.Contains(MapCell.At(site.At))),
            ],
            CommoditiesOf(situation)
        );
    }

    private static DateTimeOffset? OpeningOf(RoadId road, Situation situation) =>
        situation
            .Orders.Where(order => order.State is not OrderState.Declined)
            .SelectMany(order =>
                order
                    .Steps.Skip(order.NextStep)
                    .Where(step => step.Kind is StepKind.Clear && step.Road == road)
                    .Select(step => (DateTimeOffset?)order.AsOf.AddSeconds(step.End))
            )
            .Min();

    private static List<BriefCommodity> CommoditiesOf(Situation situation) =>
        [
            .. situation
                .Commodities.Select(defined => new BriefCommodity(defined.Id, defined.Measure))
                .Concat(situation.Stocks.Select(stock => new BriefCommodity(stock.Commodity, null)))
                .Concat(situation.Needs.Select(need => new BriefCommodity(need.Commodity, null)))
                .DistinctBy(commodity => commodity.Id)
                .OrderBy(commodity => commodity.Id, StringComparer.Ordinal),
        ];

    private sealed record Folded(Situation Situation, DateTimeOffset At);
}
