using System.Net;
using Marten;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.DependencyInjection;
using Operations.Cli.Serve;
using Operations.Server.Accounts;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Accounts.People;
using Operations.Server.Accounts.SignIn;

namespace Operations.Server.Tests.Accounts;

public sealed class RevocationTests(ServerFixture server)
{
    [Fact]
    public async Task Only_the_hash_of_a_token_is_stored_and_revoking_it_ends_its_connection()
    {
        var incident = await server.OpenIncidentAsync();
        var token = await server.Http.IssueTokenAsync(new Grant(Role.Observer, incident.Id));
        using var http = server.NewClient(token.Secret);
        await using var follower = await (incident with { Http = http }).FollowAsync();
        await using var session = server.Services.GetRequiredService<IDocumentStore>().QuerySession();
        Assert.DoesNotContain(token.Secret[4..], (await session.Json.FindByIdAsync<Credential>(token.Id))!, StringComparison.Ordinal);

        await server.Http.DeleteAsync($"/api/tokens/{token.Id}");

        await http.GetAsync(incident.Path).IsRefusedAsync(HttpStatusCode.Unauthorized, "revoked");
        await follower.Hub.ClosedAsync();
    }

    [Fact]
    public async Task A_token_that_expires_ends_its_connection_and_is_purged()
    {
        var (token, lasting) = (
            await server.Http.IssueTokenAsync(new Grant(Role.Observer)),
            await server.Http.IssueTokenAsync(new Grant(Role.Feed))
        );
        await using var hub = Access.HubAt(server.Url, "/hubs/operations", token.Secret);
        await hub.StartAsync();

        await server.ExpireAsync(token.Secret);

        await hub.ClosedAsync();
        await using var session = server.Services.GetRequiredService<IDocumentStore>().LightweightSession();
        await AccessWatcher.PurgeAsync(session, DateTimeOffset.UtcNow, default);
        Assert.Equal(lasting.Id, Assert.Single(await session.LoadManyAsync<Credential>(token.Id, lasting.Id)).Id);
    }

    [Fact]
    public async Task Sessions_and_revocations_hold_on_every_node_of_a_cluster()
    {
        var options = await server.NewOptionsAsync() with { Clustered = true };
        await using var first = await RunningServer.StartAsync(options);
        await using var second = await RunningServer.StartAsync(options with { DataFolder = server.NewFolder() });
        using var admin = ServerFixture.ClientOf(first.Url);
        var incident = await ServerFixture.OpenIncidentAsync(first.Services, admin);
        var name = await admin.AddPersonAsync(new Grant(Role.Administrator));

        // A cookie is not bound to a port, so the one from the first node goes to the second.
        using var browser = Access.NewBrowser(first.Url);
        var cookie = (await browser.SignInAsync(name)).Headers.GetValues("Set-Cookie").Single().Split(';')[0];
        await using var hub = new HubConnectionBuilder()
            .WithUrl(new Uri(second.Url, "/hubs/operations"), http => http.Headers["Cookie"] = cookie)
            .Build();
        await hub.StartAsync();
        await hub.InvokeAsync("Follow", incident.Id);

        var demotion = new PersonChange([new Grant(Role.Observer, "another")]);
        await admin
            .SendAsync(HttpMethod.Put, $"/api/people/{name}", demotion)
            .IsRefusedAsync(HttpStatusCode.Conflict, "last administrator");
        await first.Services.GetRequiredService<SignInLinks>().CreateAsync();
        (await admin.SendAsync(HttpMethod.Put, $"/api/people/{name}", demotion)).EnsureSuccessStatusCode();

        await hub.ClosedAsync();
        await browser.GetAsync(new Uri(second.Url, incident.Path)).IsRefusedAsync(HttpStatusCode.Forbidden, "no role");
    }

    [Fact]
    public async Task A_disabled_person_is_signed_out_and_stays_out()
    {
        var name = await server.Http.AddPersonAsync(new Grant(Role.Observer));
        using var browser = await Access.SignedInAsync(server.Url, name);
        await browser.MeAsync();

        await server.Http.SendAsync(HttpMethod.Put, $"/api/people/{name}", new PersonChange([new Grant(Role.Observer)], Disabled: true));

        await browser.GetAsync("/api/me").IsRefusedAsync(HttpStatusCode.Unauthorized, "revoked");
        await browser.SignInAsync(name).IsRefusedAsync(HttpStatusCode.Unauthorized, "wrong");
        await server.Http.PostAsync($"/api/sign-in-links?name={name}", null).IsRefusedAsync(HttpStatusCode.NotFound, name);
    }
}
