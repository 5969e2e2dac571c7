using System.Net;
using Operations.Incidents.Events;
using Operations.Server.AfterAction;
using Operations.Server.Reports;
using Operations.Server.Review;

namespace Operations.Server.Tests.Desk;

public sealed class FormTests(ServerFixture server)
{
    [Fact]
    public async Task The_assignment_list_has_the_period_leaders_approver_and_work_and_keeps_text_as_text()
    {
        var incident = await server.OpenIncidentAsync();
        var crew = new
        {
            type = "UnitReported",
            unit = "crew",
            name = "<b>Alpha</b>",
            leader = "A & B",
            observedAt = "2026-03-01T08:00:00Z",
        };
        await incident.ReleaseAsync(await incident.SettleAsync([.. DeskClient.WaterForTheVillage, crew]), "crew");

        var page = await incident.PageAsync("/forms/ics-204?approvedBy=%22%3E%3Ci%3EChief");
        string[] expected =
        [
            "To 2026-03-01 20:00",
            "&lt;b&gt;Alpha",
            "A &amp; B",
            "&quot;&gt;&lt;i&gt;Chief",
            "Clear Ring Road 1",
            "truck: PROPOSED",
            "pass only once cleared",
        ];
        Assert.All(expected, text => Assert.Contains(text, page));
        Assert.DoesNotContain("<b>", page);
        Assert.Contains("Despejar Ring Road 1", await incident.PageAsync("/forms/ics-204?lang=es"));
    }

    [Fact]
    public async Task A_repeated_or_skipped_hour_in_New_York_is_named_and_the_form_shows_the_time_that_was_meant()
    {
        var incident = await ServerFixture.OpenIncidentAsync(
            server.Services,
            server.Http,
            settings: new { clock = "reports", timeZone = "America/New_York" }
        );
        var answer = await incident.ReportAsync(
            new
            {
                type = "UnitReported",
                unit = "crew",
                role = "crew",
                node = "n0",
                observedAt = "2026-11-01T00:15",
            },
            new
            {
                id = "twice",
                type = "RoadCleared",
                road = "r1",
                unit = "crew",
                observedAt = "2026-11-01T01:30",
            },
            new
            {
                type = "RoadCleared",
                road = "r2",
                unit = "crew",
                observedAt = "2026-03-08T02:30",
            }
        );
        Assert.Contains("comes twice", answer.Results[1].Reason);
        Assert.Contains("does not exist", answer.Results[2].Reason);
        Assert.All((await incident.GetAsync<ReviewQueue>("/review")).Held, held => Assert.Equal(HoldCause.AmbiguousTime, held.Cause));

        await incident.PostAsync<ReportsAnswer>("/held", new { report = "twice", fields = new { observedAt = "2026-11-01T01:30-05:00" } });
        var page = await incident.PageAsync("/forms/ics-214?unit=crew");
        Assert.Equal(new DateTimeOffset(2026, 11, 1, 6, 30, 0, TimeSpan.Zero), (await incident.SituationAsync()).AsOf);
        Assert.Matches(@"(?s)2026-11-01 00:15</td>\s*<td>Checked in.*2026-11-01 01:30-05:00</td>\s*<td>Cleared Ring Road 1", page);
        await incident
            .Http.GetAsync($"{incident.Path}/forms/ics-204?from=2026-11-01T01:30")
            .IsRefusedAsync(HttpStatusCode.BadRequest, "comes twice");
        await incident.Http.GetAsync($"{incident.Path}/forms/ics-214?unit=ghost").IsRefusedAsync(HttpStatusCode.NotFound, "ghost");
    }

    [Fact]
    public async Task The_after_action_report_sets_what_happened_beside_the_first_plan()
    {
        var incident = await server.OpenIncidentAsync();
        var onset = new DateTimeOffset(2026, 3, 1, 8, 0, 0, TimeSpan.Zero);
        var plan = await incident.SettleAsync([
            new
            {
                type = "RoadsSeen",
                road = "r0",
                observedAt = onset,
            },
            .. DeskClient.WaterForTheVillage,
        ]);
        await incident.ReportAsync(
            new
            {
                type = "ReliefDelivered",
                unit = "truck",
                need = "water",
                quantity = 1500,
                observedAt = onset.AddHours(3),
            }
        );
        await incident.SettleAsync(
            new
            {
                type = "RoadCleared",
                road = "r1",
                observedAt = onset.AddHours(2),
            }
        );

        var report = await incident.GetAsync<AfterActionReport>("/after-action");
        var village = Assert.Single(report.Sites);
        Assert.Equal((onset.AddSeconds(plan.Score.ReconnectedSeconds), onset.AddHours(2)), (village.PlannedAt, village.ReconnectedAt));
        Assert.Equal((200, 1500, 0), (Math.Round(report.Totals.CutOffPersonHours, 3), report.Totals.DeliveredKg, report.Totals.OwedKg));
        Assert.Equal(onset.AddHours(3), Assert.Single(report.Needs).MetAt);
        Assert.Contains(report.Series, point =>
            point is { PeopleCutOff: 100, PlannedPeopleCutOff: 0, DeliveredKg: 0, PlannedDeliveredKg: 1500 }
        );
        Assert.Contains("<svg", await incident.PageAsync("/forms/after-action"));
    }

    [Theory]
    [InlineData("ics-204")]
    [InlineData("after-action")]
    public async Task An_empty_incident_prints_too(string form)
    {
        var page = await (await server.OpenIncidentAsync()).PageAsync($"/forms/{form}");

        Assert.Contains("<h1>", page);
        Assert.DoesNotContain("NaN", page);
    }
}
