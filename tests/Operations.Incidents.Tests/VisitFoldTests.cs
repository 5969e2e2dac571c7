using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using static Operations.Tests.Support.RiverTown;

namespace Operations.Incidents.Tests;

public sealed class VisitFoldTests
{
    private readonly Incident _incident = new();

    public VisitFoldTests()
    {
        _incident.Send(
            "SiteReported",
            new
            {
                site = "pal",
                kind = "settlement",
                node = Network[Bridge].To,
                people = 900,
            }
        );
        _incident.Send(
            "UnitReported",
            new
            {
                unit = "t1",
                role = "truck",
                node = Network[Bridge].From,
            }
        );
    }

    [Fact]
    public void Five_blockages_since_the_last_visit_put_a_site_in_doubt()
    {
        BlockAndClear(4, from: 1);
        Assert.Empty(_incident.Now.Unconfirmed);

        BlockAndClear(1, from: 10);
        Assert.Equal([new UnconfirmedSite("pal", 5)], _incident.Now.Unconfirmed);

        _incident.Send("UnitReported", new { unit = "t1", node = Network[Bridge].To }, 20);
        Assert.Empty(_incident.Now.Unconfirmed);

        BlockAndClear(6, from: 30);
        Assert.Equal([new UnconfirmedSite("pal", 6)], _incident.Now.Unconfirmed);
    }

    [Fact]
    public void An_incident_with_checks_off_doubts_no_site()
    {
        BlockAndClear(5, from: 1);

        _incident.Ledger.Append(
            new IncidentChanged
            {
                Id = "off",
                ObservedAt = Incident.Onset,
                Checks = false,
            }
        );

        Assert.Empty(_incident.Now.Unconfirmed);
    }

    [Fact]
    public void An_accepted_check_is_the_units_job_until_it_arrives_and_a_declined_one_is_kept_from_it()
    {
        BlockAndClear(5, from: 1);
        var check = new PlanStep(StepKind.Drive, 0, 60)
        {
            From = Network[Bridge].From,
            To = Network[Bridge].To,
            Roads = [Bridge],
            Site = "pal",
        };
        var declined = _incident.Release("t1", 20, check);
        var refusal = _incident.Send(
            "OrderAnswered",
            new
            {
                unit = "t1",
                order = declined,
                state = "declined",
            },
            21
        );
        Assert.True(Assert.Single(_incident.Now.Overrides).Forbids("t1", Job.Check("pal")));

        _incident.Send("ReportRetracted", new { report = refusal }, 22);
        _incident.Send(
            "OrderAnswered",
            new
            {
                unit = "t1",
                order = declined,
                state = "accepted",
            },
            23
        );
        Assert.Equal(Job.Check("pal"), _incident.Now.Units[0].Job);

        _incident.Send("UnitReported", new { unit = "t1", node = Network[Bridge].To }, 24);
        Assert.Equal((null, OrderState.Done), (_incident.Now.Units[0].Job, _incident.Now.Orders[0].State));
    }

    private void BlockAndClear(int times, double from)
    {
        for (var time = 0; time < times; time++)
        {
            _incident.Send("RoadBlocked", new { road = Bridge }, from + time);
            _incident.Send("RoadCleared", new { road = Bridge }, from + time + 0.5);
        }
    }
}
