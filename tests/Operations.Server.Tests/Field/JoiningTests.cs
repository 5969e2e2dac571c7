using System.Net;
using System.Net.Http.Headers;
using Microsoft.AspNetCore.SignalR.Client;
using Operations.Server.Accounts;
using Operations.Server.Field.Joining;
using Operations.Server.Tests.Accounts;

namespace Operations.Server.Tests.Field;

public sealed class JoiningTests(ServerFixture server)
{
    [Fact]
    public async Task A_code_joins_one_phone_which_may_ask_again_when_the_answer_is_lost()
    {
        var incident = await server.OpenIncidentAsync();
        await incident.ReportAsync(Ring.CutOffVillage);
        var (code, secret) = ((await TestPhone.InviteAsync(incident, "crew")).Code, TestPhone.NewSecret());
        var asTyped = code.ToLowerInvariant().Replace('-', ' ').Replace('0', 'o').Replace('1', 'l');

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 3).Select(_ => TestIncident.ReadAsync<Joined>(TestPhone.JoinAsync(server, asTyped, secret)))
        );

        Assert.All(answers, answer => Assert.Equal(new Joined(incident.Id, "crew"), answer));
        await TestPhone.JoinAsync(server, code, TestPhone.NewSecret()).IsRefusedAsync(HttpStatusCode.Unauthorized, "used");
        var phone = Assert.Single(await incident.GetAsync<PhoneView[]>("/phones"));
        Assert.Equal(("crew", "Android", "token:admin"), (phone.Unit, phone.Device, phone.InvitedBy));
    }

    [Fact]
    public async Task An_unknown_unit_an_expired_code_and_a_weak_secret_are_refused()
    {
        var incident = await server.OpenIncidentAsync();
        await incident.ReportAsync(Ring.CutOffVillage);
        var code = (await TestPhone.InviteAsync(incident, "crew")).Code;

        await server
            .Http.SendAsync(HttpMethod.Post, $"{incident.Path}/join-codes", new { unit = "ghost" })
            .IsRefusedAsync(HttpStatusCode.NotFound, "ghost");
        await TestPhone.JoinAsync(server, code, "1234").IsRefusedAsync(HttpStatusCode.BadRequest, "secret:");
        await server.ExpireAsync(JoinCode.SecretOf(code));
        await TestPhone.JoinAsync(server, code, TestPhone.NewSecret()).IsRefusedAsync(HttpStatusCode.Unauthorized, "expired");
    }

    [Fact]
    public async Task A_phone_is_revoked_only_through_its_own_incident_and_then_loses_its_connection()
    {
        var (incident, other) = (await server.OpenIncidentAsync(), await server.OpenIncidentAsync());
        var phone = await TestPhone.JoinNewAsync(server, incident);
        var id = (await incident.GetAsync<PhoneView[]>("/phones")).Single().Id;
        await using var hub = Access.HubAt(server.Url, "/hubs/field", phone.Secret);
        await hub.StartAsync();

        await server.Http.DeleteAsync($"{other.Path}/phones/{id}").IsRefusedAsync(HttpStatusCode.NotFound, "no such phone");
        (await server.Http.DeleteAsync($"{incident.Path}/phones/{id}")).EnsureSuccessStatusCode();

        await phone.Http.GetAsync("/api/field/brief").IsRefusedAsync(HttpStatusCode.Unauthorized, "revoked");
        await hub.ClosedAsync();
    }

    [Fact]
    public async Task A_phone_hears_of_its_own_changes_and_fetches_nothing_twice()
    {
        var phone = await TestPhone.JoinNewAsync(server, await server.OpenIncidentAsync(clock: "wall"));
        await using var hub = Access.HubAt(server.Url, "/hubs/field", phone.Secret);
        await hub.StartAsync();
        var tags = await hub.StreamAsChannelAsync<string>("Watch");
        phone.Http.DefaultRequestHeaders.IfNoneMatch.Add(new EntityTagHeaderValue(await tags.ReadAsync()));

        await phone.Incident.ReportAsync(
            new
            {
                type = "UnitReported",
                unit = "another",
                role = "truck",
                node = "n3",
            }
        );
        Assert.Equal(HttpStatusCode.NotModified, (await phone.Http.GetAsync("/api/field/brief")).StatusCode);

        await phone.Incident.ReportAsync(Ring.Blocked("r2"));
        var pushed = await tags.ReadAsync().AsTask().WaitAsync(Patience.Limit);
        Assert.Equal(pushed, (await phone.Http.GetAsync("/api/field/brief")).Headers.ETag?.Tag);
    }

    [Theory]
    [InlineData("http://localhost:5080 http://[::]:5080 https://0.0.0.0:5443", "https://192.168.1.20:5443/field/", "OwnAuthority")]
    [InlineData("http://localhost:5080 http://0.0.0.0:5080", "http://192.168.1.20:5080/field/", "PlainHttp")]
    [InlineData("https://ops.example.org http://0.0.0.0:5080", "https://ops.example.org/field/", "Trusted")]
    [InlineData("http://127.0.0.1:5080", "http://127.0.0.1:5080/field/", "ThisMachine")]
    public void The_code_points_to_the_best_address_that_a_phone_can_reach(string addresses, string best, string reach)
    {
        var servers = addresses
            .Split(' ')
            .SelectMany(address => ServerAddresses.Expand(address, [IPAddress.Loopback, IPAddress.Parse("192.168.1.20")]));

        var link = Assert.Single(JoinLinks.For("ABCDE-12345", servers, ownAuthority: true));

        Assert.Equal((best, reach), (link.Address, link.Reach.ToString()));
    }
}
