using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Server.Incidents;

namespace Operations.Server.Tests.Incidents;

public sealed class IncidentTests(ServerFixture server)
{
    [Fact]
    public async Task The_list_shows_an_incident_with_its_latest_name_and_sequence()
    {
        var incident = await server.OpenIncidentAsync(goal: "reconnect");
        var live = await server.Services.GetRequiredService<IncidentStore>().GetAsync(incident.Id);
        await live.AppendAsync([new IncidentChanged("Riuada d’Ordino") { Id = "rename", ObservedAt = DateTimeOffset.UtcNow }]);

        var listed = await TestIncident.ReadAsync<IncidentSummary[]>(server.Http.GetAsync("/api/incidents"));

        var summary = Assert.Single(listed, entry => entry.Id == incident.Id);
        Assert.Equal(("Riuada d’Ordino", Goal.Reconnect, 2), (summary.Name, summary.Goal, summary.Sequence));
        Assert.Equal(summary, await incident.GetAsync<IncidentSummary>(""));
    }

    [Theory]
    [InlineData("""{"network":"NETWORK"}""", "'name' is missing")]
    [InlineData("""{"name":" ","network":"NETWORK"}""", "name:")]
    [InlineData("""{"name":"a\u0000","network":"NETWORK"}""", "cannot hold")]
    [InlineData("""{"name":"a","network":"nowhere"}""", "no network 'nowhere'")]
    [InlineData("""{"name":"a","network":"NETWORK","timeZone":"Mars/Olympus"}""", "timeZone:")]
    [InlineData("""{"name":"a","network":"NETWORK","goal":"fame"}""", "$.goal")]
    public async Task A_bad_request_to_open_an_incident_names_its_field(string body, string cause)
    {
        var network = (await server.OpenIncidentAsync()).Network;
        using var request = new StringContent(body.Replace("NETWORK", network), Encoding.UTF8, "application/json");
        await server.Http.PostAsync("/api/incidents", request).IsRefusedAsync(HttpStatusCode.BadRequest, cause);
    }

    [Theory]
    [InlineData("")]
    [InlineData("/situation")]
    [InlineData("/plan")]
    [InlineData("/plan?version=1")]
    public Task An_unknown_incident_is_not_found(string route) =>
        server.Http.GetAsync($"/api/incidents/nowhere{route}").IsRefusedAsync(HttpStatusCode.NotFound, "nowhere");

    [Fact]
    public Task Reports_for_an_unknown_incident_are_refused() =>
        server
            .Http.PostAsJsonAsync("/api/incidents/nowhere/reports", new[] { Ring.Blocked("r1") })
            .IsRefusedAsync(HttpStatusCode.NotFound, "nowhere");

    [Theory]
    [InlineData("/situation?sequence=0", HttpStatusCode.NotFound, "no event 0")]
    [InlineData("/situation?sequence=2", HttpStatusCode.NotFound, "no event 2")]
    [InlineData("/situation?sequence=x", HttpStatusCode.BadRequest, "sequence")]
    [InlineData("/plan?version=99", HttpStatusCode.NotFound, "no plan 99")]
    public async Task A_moment_that_never_was_is_refused(string route, HttpStatusCode status, string cause) =>
        await server.Http.GetAsync((await server.OpenIncidentAsync()).Path + route).IsRefusedAsync(status, cause);

    [Fact]
    public async Task Under_the_wall_clock_a_past_situation_is_the_one_that_its_plan_was_checked_against()
    {
        var incident = await server.OpenIncidentAsync(clock: "wall");
        var plan = await incident.SettleAsync(Ring.CutOffVillage);
        await incident.ReportAsync(Ring.Blocked("r2"));

        var situation = await incident.GetAsync<Situation>($"/situation?version={plan.Version}");

        Assert.Equal((plan.BasedOnSequence, plan.AsOf, 2), (situation.Sequence, situation.AsOf, situation.Roads.Count));
        var bySequence = await incident.SituationAsync(plan.BasedOnSequence);
        Assert.Equal(JsonSerializer.Serialize(situation.Roads), JsonSerializer.Serialize(bySequence.Roads));
    }
}
