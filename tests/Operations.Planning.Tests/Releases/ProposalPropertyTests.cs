using System.Text.Json;
using Operations.Incidents;
using Operations.Incidents.Events;
using Operations.Incidents.Intake;
using Operations.Incidents.Ledger;
using Operations.Planning.Releases;
using Operations.Roads;
using Operations.Solvers.Search;

namespace Operations.Planning.Tests.Releases;

public sealed class ProposalPropertyTests
{
    private const int Nodes = 30;
    private static readonly DateTimeOffset Onset = new(2026, 3, 1, 8, 0, 0, TimeSpan.Zero);

    [Fact]
    public void Releasing_a_proposal_leaves_no_order_unsafe_and_nothing_more_to_propose()
    {
        var released = 0;
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var network = RandomNetwork.Of(random, Nodes, extraRoads: 14, longestSeconds: 120);
            var opened = new IncidentOpened("Test", "random") { Id = "opened", ObservedAt = Onset };
            var (ledger, intake, planner, now) = (
                new IncidentLedger(network),
                new ReportIntake(network, opened),
                new Planner(network),
                Onset
            );
            ledger.Append(opened);
            for (var round = 0; round < 15; round++, now = now.AddMinutes(random.Next(20)))
            {
                foreach (var fields in round == 0 ? Briefing(random, network) : [News(random, network)])
                {
                    var report = JsonSerializer.SerializeToNode(fields, OpsJson.Options)!;
                    report["id"] = $"report{ledger.Sequence}";
                    ledger.Append(intake.Read(JsonSerializer.SerializeToElement(report), "desk", now).Event!);
                }

                var plan = planner.Settle(ledger.Current(now), Budget.OfIterations(30));
                var orders = new Proposal(network, ledger.Current(now), plan).AutomaticOrders("planner", now);
                ledger.Append(orders);
                released += orders.Count;

                Assert.All(ledger.Current(now).Orders, order => Assert.True(order.UnsafeRoads.Count == 0, $"Seed {seed}, round {round}"));
                Assert.Empty(new Proposal(network, ledger.Current(now), plan).Units());
            }
        }

        Assert.True(released > 400, "Too few orders were released to prove anything.");
    }

    private static IEnumerable<object> Briefing(Random random, RoadNetwork network) =>
        [
            new
            {
                type = "SiteReported",
                site = "yard",
                kind = "depot",
                node = "n0",
            },
            new
            {
                type = "StockCounted",
                site = "yard",
                commodity = "water",
                quantity = 50_000,
            },
            .. Enumerable
                .Range(0, 5)
                .SelectMany(index =>
                    new object[]
                    {
                        new
                        {
                            type = "UnitReported",
                            unit = $"u{index}",
                            role = index < 3 ? "crew" : "truck",
                            node = "n0",
                            capacityKg = 3000,
                        },
                        new
                        {
                            type = "SiteReported",
                            site = $"s{index}",
                            kind = "settlement",
                            node = new NodeId(random.Next(Nodes)),
                            people = random.Next(900),
                        },
                        new
                        {
                            type = "NeedReported",
                            need = $"w{index}",
                            site = $"s{index}",
                            commodity = "water",
                            quantity = random.Next(1, 4000),
                        },
                    }
                ),
            .. Enumerable.Range(0, 18).Select(_ => Blockage(random, network)),
        ];

    private static object Blockage(Random random, RoadNetwork network) =>
        new
        {
            type = "RoadBlocked",
            road = new RoadId(random.Next(network.RoadCount)),
            clearingMinutes = random.Next(10, 200),
        };

    private static object News(Random random, RoadNetwork network) =>
        random.Next(6) switch
        {
            0 or 1 => Blockage(random, network),
            2 or 3 => new { type = random.Next(5) == 0 ? "RoadClosed" : "RoadCleared", road = new RoadId(random.Next(network.RoadCount)) },
            4 => new
            {
                type = "UnitReported",
                unit = $"u{random.Next(5)}",
                activity = random.Next(3) == 0 ? "brokenDown" : "available",
            },
            _ => new
            {
                type = "UnitReported",
                unit = $"u{random.Next(5)}",
                node = new NodeId(random.Next(Nodes)),
            },
        };
}
