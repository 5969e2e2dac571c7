using System.Net;
using Operations.Incidents.Orders;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Server.Overrides;
using Operations.Server.Reports;

namespace Operations.Server.Tests.Desk;

public sealed class OverrideTests(ServerFixture server)
{
    private static readonly Job _quickJob = Job.Clear(new RoadId(1));

    [Fact]
    public async Task A_preview_shows_the_cost_and_stores_nothing_and_the_override_then_costs_that_until_it_is_retracted()
    {
        var incident = await server.OpenIncidentAsync();
        var plan = await incident.SettleAsync(Ring.CutOffVillage);
        var preview = await incident.PostAsync<OverridePreview>("/overrides/preview", new { kind = "forbid", job = _quickJob });
        Assert.Equal((plan.Score, plan.BasedOnSequence), (preview.Before, (await incident.SituationAsync()).Sequence));
        Assert.InRange(preview.After.CutOffPersonHours, 1000, 1100);

        var set = await incident.PostAsync<ReportsAnswer>(
            "/overrides",
            new
            {
                kind = "forbid",
                job = _quickJob,
                sequence = preview.Sequence,
            }
        );
        Assert.Equal(preview.After, (await incident.PlanAsync(set.Sequence)).Score);
        Assert.Equal("token:admin", Assert.Single((await incident.SituationAsync()).Overrides).Author);

        Assert.Equal(plan.Score, (await incident.SettleAsync(new { type = "ReportRetracted", report = set.Results[0].Id })).Score);
    }

    [Fact]
    public async Task An_override_that_cannot_be_followed_is_listed_as_violated_and_not_refused()
    {
        var incident = await server.OpenIncidentAsync();
        await incident.SettleAsync([
            .. Ring.CutOffVillage,
            new
            {
                type = "RoadBlocked",
                road = "r1",
                equipment = "excavator",
            },
        ]);

        var preview = await incident.PostAsync<OverridePreview>(
            "/overrides/preview",
            new
            {
                kind = "assign",
                job = _quickJob,
                unit = "crew",
            }
        );
        Assert.Contains(preview.Violations, problem => problem.Kind == ProblemKind.OverrideViolated);
    }

    [Fact]
    public async Task Of_two_dispatchers_who_decide_on_one_job_the_second_gets_409_but_another_matter_or_a_resend_does_not()
    {
        var incident = await server.OpenIncidentAsync();
        var sequence = (await incident.ReportAsync(Ring.CutOffVillage)).Sequence;
        var pin = new
        {
            id = "pin",
            kind = "pin",
            job = _quickJob,
            unit = "crew",
            sequence,
        };
        await incident.PostAsync<ReportsAnswer>("/overrides", pin);

        await incident
            .SendAsync("/overrides", pin with { id = "forbid", kind = "forbid" })
            .IsRefusedAsync(HttpStatusCode.Conflict, "meanwhile");
        await incident.PostAsync<ReportsAnswer>(
            "/overrides",
            new
            {
                kind = "priority",
                site = "village",
                priority = 5,
                sequence,
            }
        );
        Assert.Equal(ReportStatus.Duplicate, (await incident.PostAsync<ReportsAnswer>("/overrides", pin)).Results[0].Status);
    }

    [Fact]
    public async Task An_override_that_names_nothing_is_refused_with_its_field()
    {
        var incident = await server.OpenIncidentAsync();
        await incident.ReportAsync(Ring.CutOffVillage);

        await incident
            .SendAsync(
                "/overrides",
                new
                {
                    kind = "pin",
                    job = _quickJob,
                    unit = "ghost",
                }
            )
            .IsRefusedAsync(HttpStatusCode.BadRequest, "unit:");
        await incident
            .SendAsync("/overrides", new { kind = "forbid", job = Job.Clear(new RoadId(99)) })
            .IsRefusedAsync(HttpStatusCode.BadRequest, "job.subject:");
        await incident
            .SendAsync(
                "/overrides",
                new
                {
                    kind = "priority",
                    site = "village",
                    priority = 9,
                }
            )
            .IsRefusedAsync(HttpStatusCode.BadRequest, "priority:");
    }
}
