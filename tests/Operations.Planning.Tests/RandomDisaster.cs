using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using static Operations.Planning.Tests.Given;

namespace Operations.Planning.Tests;

/// <summary>Situations with everything that can go wrong at once.</summary>
internal static class RandomDisaster
{
    private static readonly string[] Commodities = ["water", "tents"];

    public static Situation On(RoadNetwork network, Random random, bool awkward)
    {
        bool Rarely() => awkward && random.Next(5) == 0;
        int Node() => random.Next(network.NodeCount);
        T[] Some<T>(int least, int most, Func<int, T> make) => [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(make)];
        Unit Varied(Unit unit) =>
            unit with
            {
                Pace =
                    Rarely() ? 0.7
                    : Rarely() ? 1.3
                    : 1,
                WorkRate = Rarely() ? 1.7 : 1,
                ShiftEndSeconds = Rarely() ? random.Next(-600, 20_000) : null,
                AvailableSeconds = Rarely() ? random.Next(3000) : 0,
                Activity = Rarely() && Rarely() ? UnitActivity.BrokenDown : UnitActivity.Available,
            };

        RoadCondition[] roads =
        [
            .. network
                .RoadIds.Where(_ => random.Next(3) == 0)
                .Select(road =>
                    Rarely() && Rarely()
                        ? Closed(road.Index)
                        : Blocked(road.Index, random.Next(120), Rarely() ? "excavator" : null) with
                        {
                            EarliestStartSeconds = Rarely() ? random.Next(9000) : null,
                        }
                ),
        ];
        Site[] sites =
        [
            .. Some(awkward ? 0 : 1, 2, i => Depot($"depot{i}", Node())),
            .. Some(1, 8, i => Village($"village{i}", Node(), random.Next(4) * 150)),
        ];
        var needs = Some(0, 8, i => new Need(
            $"need{i}",
            Rarely() && Rarely() ? "nowhere" : sites[random.Next(sites.Length)].Id,
            Commodities[random.Next(2)],
            random.Next(1, 90) / (Rarely() ? 7.0 : 1),
            random.Next(4) == 0 ? null : random.Next(-600, 20_000),
            random.Next(1, 6)
        ));
        Job? AnyClearing() => roads.Length == 0 ? null : Job.Clear(roads[random.Next(roads.Length)].Road);
        Job? AnyDelivery() => needs.Length == 0 ? null : Job.Deliver(needs[random.Next(needs.Length)].Id);
        Unit[] units =
        [
            .. Some(awkward ? 0 : 1, 3, i =>
                Varied(Crew($"crew{i}", Node(), i == 1 ? ["excavator"] : [])) with
                {
                    Job = Rarely() ? AnyClearing() : null,
                }
            ),
            .. Some(awkward ? 0 : 1, 3, i =>
                Varied(Truck($"truck{i}", Node(), random.Next(2, 9) * 50)) with
                {
                    Job = Rarely() ? AnyDelivery() : null,
                    Cargo = Commodities.Where(_ => Rarely()).ToDictionary(commodity => commodity, _ => (double)random.Next(1, 30)),
                }
            ),
        ];
        return Morning with
        {
            Goal = Rarely() ? Goal.Reconnect : Goal.Relief,
            Roads = roads,
            Sites = sites,
            Needs = needs,
            Units = units,
            Commodities = [new Commodity("tents", 12.5)],
            Stocks =
            [
                .. from site in sites
                from commodity in Commodities
                where site.Kind == SiteKind.Depot
                select new Stock(site.Id, commodity, awkward ? random.Next(200) : 1000),
            ],
            Overrides = Some(0, awkward && units.Length > 0 ? 2 : 0, i => new Override(
                $"override{i}",
                (OverrideKind)random.Next(4),
                "desk",
                random.Next(2) == 0 ? AnyClearing() : AnyDelivery(),
                units[random.Next(units.Length)].Id,
                "village0",
                3
            )),
        };
    }
}
