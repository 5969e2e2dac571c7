using Operations.Incidents.Situations;
using static Operations.Tests.Support.RiverTown;

namespace Operations.Incidents.Tests;

public sealed class ReliefFoldTests
{
    private readonly Incident _incident = new();

    public ReliefFoldTests()
    {
        _incident.Send(
            "SiteReported",
            new
            {
                site = "pal",
                kind = "settlement",
                node = Pal,
                people = 100,
            }
        );
        _incident.Send(
            "UnitReported",
            new
            {
                unit = "t1",
                role = "truck",
                node = Yard,
                capacityKg = 5000,
            }
        );
    }

    [Fact]
    public void Stock_cargo_and_deliveries_add_up()
    {
        _incident.Send(
            "ReliefDelivered",
            new
            {
                unit = "t1",
                need = "w1",
                quantity = 500,
            },
            30
        );
        _incident.Send(
            "ReliefLoaded",
            new
            {
                unit = "t1",
                site = "yard",
                commodity = "water",
                quantity = 800,
            },
            20
        );
        _incident.Send(
            "StockReceived",
            new
            {
                site = "yard",
                commodity = "water",
                quantity = 1000,
            },
            10
        );
        _incident.Send(
            "StockCounted",
            new
            {
                site = "yard",
                commodity = "water",
                quantity = 9000,
            }
        );
        _incident.Send(
            "NeedReported",
            new
            {
                need = "w1",
                site = "pal",
                commodity = "water",
                quantity = 1200,
            }
        );

        var now = _incident.Now;
        Assert.Equal(
            (9200, 300, 500, 700),
            (now.Stocks[0].Quantity, now.Units[0].Cargo["water"], now.Needs[0].Delivered, now.Needs[0].Quantity)
        );
    }

    [Fact]
    public void A_delivery_from_before_its_need_was_reported_still_leaves_the_truck()
    {
        _incident.Send(
            "ReliefLoaded",
            new
            {
                unit = "t1",
                site = "yard",
                commodity = "water",
                quantity = 800,
            },
            1
        );
        _incident.Send(
            "ReliefDelivered",
            new
            {
                unit = "t1",
                need = "w1",
                quantity = 800,
            },
            2
        );
        _incident.Send(
            "NeedReported",
            new
            {
                need = "w1",
                site = "pal",
                commodity = "water",
                quantity = 100,
            },
            3
        );

        Assert.Empty(_incident.Now.Units[0].Cargo);
        Assert.Equal((0, 100), (_incident.Now.Stocks[0].Quantity, _incident.Now.Needs[0].Quantity));
    }

    [Fact]
    public void A_need_can_be_revised_cancelled_and_raised_again()
    {
        var need = new
        {
            need = "w1",
            site = "pal",
            commodity = "water",
            quantity = 1000,
        };
        _incident.Send("NeedReported", need);
        _incident.Send(
            "ReliefDelivered",
            new
            {
                unit = "t1",
                need = "w1",
                quantity = 400,
            },
            10
        );
        _incident.Send("NeedReported", need with { quantity = 900 }, 20);
        Assert.Equal((900, 400), (_incident.Now.Needs[0].Quantity, _incident.Now.Needs[0].Delivered));

        _incident.Send("NeedCancelled", new { need = "w1" }, 30);
        Assert.Empty(_incident.Now.Needs);

        _incident.Send("NeedReported", need with { quantity = 50 }, 40);
        Assert.Equal(50, _incident.Now.Needs[0].Quantity);
    }

    [Fact]
    public void A_daily_need_follows_the_head_count_falls_due_again_and_carries_one_day_of_arrears()
    {
        const int Day = 24 * 60;
        (double, int?) Owed(double minutes) =>
            _incident.At(minutes).Needs is [var need] ? (need.Quantity, need.DeadlineSeconds / 60) : (0, null);
        _incident.Send(
            "NeedReported",
            new
            {
                need = "w",
                site = "pal",
                commodity = "water",
                daily = true,
            }
        );
        Assert.Equal((1500, Day), Owed(0));

        _incident.Send(
            "ReliefDelivered",
            new
            {
                unit = "t1",
                need = "w",
                quantity = 1500,
            },
            60
        );
        Assert.Equal((0, null), Owed(61));
        Assert.Equal((1500, Day - 10), Owed(Day + 10));
        Assert.Equal((3000, -10), Owed((6 * Day) + 10));

        _incident.Send(
            "ReliefDelivered",
            new
            {
                unit = "t1",
                need = "w",
                quantity = 1600,
            },
            (6 * Day) + 20
        );
        Assert.Equal((1400, Day - 30), Owed((6 * Day) + 30));
    }

    [Fact]
    public void A_ration_can_be_edited_and_a_daily_need_without_one_is_shown_as_lacking_it()
    {
        _incident.Send(
            "NeedReported",
            new
            {
                need = "b",
                site = "pal",
                commodity = "bread",
                daily = true,
            }
        );
        Assert.Equal([new MissingFact(MissingKind.NeedQuantity, "b")], _incident.Now.Missing);

        _incident.Send(
            "CommodityDefined",
            new
            {
                commodity = "bread",
                kgPerUnit = 0.5,
                perPersonPerDay = 2,
            },
            1
        );
        Assert.Equal(200, _incident.Now.Needs[0].Quantity);
    }

    [Fact]
    public void Fields_left_out_keep_their_values_even_when_the_first_report_comes_last()
    {
        _incident.Send("SiteReported", new { site = "pal", people = 250 }, 5);
        _incident.Send("UnitReported", new { unit = "c1", node = Quay }, 10);
        Assert.Equal([new MissingFact(MissingKind.UnitRole, "c1")], _incident.Now.Missing);

        _incident.Send(
            "UnitReported",
            new
            {
                unit = "c1",
                role = "crew",
                node = Yard,
                equipment = new[] { "saw" },
            }
        );
        Assert.Equal((Quay, "saw"), (_incident.Now.Units[0].Node, _incident.Now.Units[0].Equipment[0]));
        Assert.Equal(new Site("pal", SiteKind.Settlement, Pal, 250), _incident.Now.Sites[0]);
    }
}
