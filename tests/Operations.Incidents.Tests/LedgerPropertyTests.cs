using System.Text.Json;
using Operations.Incidents.Events;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Roads;
using static Operations.Tests.Support.RiverTown;

namespace Operations.Incidents.Tests;

public sealed class LedgerPropertyTests
{
    [Theory]
    [InlineData(IncidentClock.Wall)]
    [InlineData(IncidentClock.Reports)]
    public void Any_order_of_arrival_gives_the_same_situation(IncidentClock clock)
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var events = RandomLog(random, clock, 120, undatedShare: 0);
            var expected = Described(LedgerOf(events), events.Length);
            random.Shuffle(events.AsSpan(1));

            Assert.Equal(expected, Described(LedgerOf(events), events.Length));
        }
    }

    [Theory]
    [InlineData(IncidentClock.Wall)]
    [InlineData(IncidentClock.Reports)]
    public void Following_the_log_or_seeking_in_it_gives_what_a_fresh_fold_gives(IncidentClock clock)
    {
        var random = new Random(7);
        var events = RandomLog(random, clock, 1800, undatedShare: 0.2);
        var live = LedgerOf(events[..1]);
        while (live.Sequence < events.Length)
        {
            live.Append([.. events.Skip((int)live.Sequence).Take(live.Sequence < 20 ? 1 : random.Next(1, 40))]);
            foreach (var sequence in (int[])[(int)live.Sequence, random.Next(1, (int)live.Sequence)])
            {
                Assert.Equal(Described(LedgerOf(events[..sequence]), sequence), Described(live, sequence));
            }
        }
    }

    [Fact]
    public async Task Readers_see_whole_batches_while_a_writer_appends()
    {
        var incident = new Incident();
        IncidentEvent Report(string type, int minute) => incident.Read(type, new { id = $"{type}{minute}", road = West }, minute).Event!;
        var writer = Task.Run(() =>
        {
            for (var minute = 0; minute < 4000; minute += 2)
            {
                incident.Ledger.Append([Report("RoadBlocked", minute), Report("RoadCleared", minute + 1)]);
            }
        });
        var readers = Enumerable
            .Range(0, 2)
            .Select(_ =>
                Task.Run(() =>
                {
                    do
                    {
                        Assert.Empty(incident.Now.Roads);
                    } while (!writer.IsCompleted);
                })
            );

        await Task.WhenAll([writer, .. readers]);
        Assert.Equal(4001, incident.Now.Sequence);
    }

    private static IncidentLedger LedgerOf(IncidentEvent[] events)
    {
        var ledger = new IncidentLedger(Network);
        ledger.Append(events);
        return ledger;
    }

    private static string Described(IncidentLedger ledger, int sequence)
    {
        var situation = ledger.SituationAt(sequence, Incident.Onset.AddDays(3));
        var held = ledger.HeldAt(sequence).Select(report => report.Id).Order();
        return JsonSerializer.Serialize(
            new
            {
                situation,
                situation.Orders,
                situation.Coverage,
                held,
            },
            OpsJson.Options
        );
    }

    /// <summary>Few subjects and few distinct minutes, so that reports collide, tie and come late.</summary>
    private static IncidentEvent[] RandomLog(Random random, IncidentClock clock, int count, double undatedShare)
    {
        var incident = new Incident(clock);
        for (var index = 0; index < count; index++)
        {
            var minutes = (index / 8) - (random.Next(10) == 0 ? random.Next(200) : 0);
            var (road, unit, site, need) = (new RoadId(random.Next(6)), $"u{random.Next(3)}", $"s{random.Next(3)}", $"w{random.Next(3)}");
            var (at, quantity, earlier) = (
                At(random.Next(1200), random.Next(-30, 130)),
                random.Next(900),
                $"report{random.Next(index + 5)}x"
            );
            if (random.Next(15) == 0)
            {
                incident.Release(
                    unit,
                    minutes,
                    new PlanStep(StepKind.Clear, 0, 900)
                    {
                        Road = road,
                        From = Network[road].From,
                        To = Network[road].To,
                    }
                );
                continue;
            }

            var (type, fields) = random.Next(14) switch
            {
                0 => (
                    "RoadBlocked",
                    new
                    {
                        at,
                        clearingMinutes = quantity,
                        debrisCubicMetres = 9,
                        source = $"feed{index / 50}",
                    }
                ),
                1 => (
                    "RoadBlocked",
                    new
                    {
                        road,
                        cause = "power line",
                        replaces = earlier == $"report{index}x" ? null : earlier,
                    }
                ),
                2 => (random.Next(4) == 0 ? "RoadClosed" : "RoadCleared", new { road, unit }),
                3 => (
                    "SiteReported",
                    new
                    {
                        site,
                        kind = "depot",
                        at,
                        people = quantity,
                    }
                ),
                4 => (
                    random.Next(2) == 0 ? "StockCounted" : "StockReceived",
                    new
                    {
                        site,
                        commodity = "water",
                        quantity,
                    }
                ),
                5 => (
                    "NeedReported",
                    new
                    {
                        need,
                        site,
                        commodity = "water",
                        quantity,
                        daily = random.Next(2) == 0,
                    }
                ),
                6 => (
                    "ReliefLoaded",
                    new
                    {
                        unit,
                        site,
                        commodity = "water",
                        quantity,
                    }
                ),
                7 => (
                    "ReliefDelivered",
                    new
                    {
                        unit,
                        need,
                        quantity,
                    }
                ),
                8 => (
                    "UnitReported",
                    new
                    {
                        unit,
                        role = "crew",
                        at,
                    }
                ),
                9 => (
                    "UnitReported",
                    new
                    {
                        unit,
                        activity = random.Next(3) == 0 ? "onBreak" : "working",
                        job = Job.Clear(road),
                    }
                ),
                10 => (
                    "OrderAnswered",
                    new
                    {
                        unit,
                        order = incident.Now.Orders is [var order, ..] ? order.Id : "none",
                        state = random.Next(2) == 0 ? "accepted" : "declined",
                    }
                ),
                11 => (random.Next(2) == 0 ? "SweepRequested" : "RoadsSeen", new { road }),
                12 => (
                    "DebrisHauled",
                    new
                    {
                        unit,
                        road,
                        cubicMetres = 4,
                    }
                ),
                _ => (
                    "ReportRetracted",
                    (object)new { report = random.Next(9) == 0 || earlier == $"report{index}x" ? $"feed{index / 70}" : earlier }
                ),
            };
            var report = incident.Read(
                type,
                fields,
                random.NextDouble() < undatedShare || (undatedShare > 0 && index < 4) ? null : minutes
            );
            incident.Ledger.Append(report.Event! with { Id = $"report{index}x" });
        }

        return [.. incident.Ledger.Through(incident.Ledger.Sequence)];
    }
}
