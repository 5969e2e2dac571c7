using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using Operations.Incidents;
using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Server.Field.Briefs;
using Operations.Server.Field.Joining;
using Operations.Server.Field.Reports;
using Operations.Server.Reports;
using Operations.Server.Tests.Accounts;

namespace Operations.Server.Tests.Field;

/// <summary>A joined phone, as the crew app's requests see it.</summary>
internal sealed record TestPhone(ServerFixture Server, TestIncident Incident, string Unit, string Secret)
{
    public HttpClient Http { get; } = Server.NewClient(Secret);

    public static string NewId() => $"field-{RandomNumberGenerator.GetHexString(24, lowercase: true)}";

    public static string NewSecret() => RandomNumberGenerator.GetHexString(64);

    public static Task<Invitation> InviteAsync(TestIncident incident, string unit) =>
        incident.PostAsync<Invitation>("/join-codes", new { unit });

    public static async Task<HttpResponseMessage> JoinAsync(ServerFixture server, string code, string secret)
    {
        using var browser = Access.NewBrowser(server.Url);
        return await browser.SendAsync(HttpMethod.Post, "/auth/join", new JoinRequest(code, secret, "Android"));
    }

    /// <summary>Puts a new unit at n0 and joins a phone to it.</summary>
    public static async Task<TestPhone> JoinNewAsync(
        ServerFixture server,
        TestIncident incident,
        string unit = "crew",
        string role = "crew"
    )
    {
        await incident.ReportAsync(
            new
            {
                type = "UnitReported",
                unit,
                role,
                node = "n0",
            }
        );
        var secret = NewSecret();
        (await JoinAsync(server, (await InviteAsync(incident, unit)).Code, secret)).EnsureSuccessStatusCode();
        return new TestPhone(server, incident, unit, secret);
    }

    public Task<Brief> BriefAsync() => Http.CallAsync<Brief>(HttpMethod.Get, "/api/field/brief");

    /// <summary>Fills in the id, the unit and the time of each report that has none.</summary>
    /// <param name="clock">What the phone takes the time to be.</param>
    public async Task<IReadOnlyList<ReportResult>> SendAsync(
        IEnumerable<object> reports,
        DateTimeOffset? clock = null,
        string? after = null
    )
    {
        var now = clock ?? DateTimeOffset.UtcNow;
        var filled = reports.Select(report =>
        {
            var json = JsonSerializer.SerializeToNode(report, OpsJson.Options)!.AsObject();
            json.TryAdd("id", NewId());
            json.TryAdd("unit", Unit);
            json.TryAdd("observedAt", JsonValue.Create(now));
            return JsonSerializer.SerializeToElement(json);
        });
        return (
            await Http.CallAsync<ReportsAnswer>(HttpMethod.Post, "/api/field/reports", new PhoneBatch(now, [.. filled], after))
        ).Results;
    }

    public async Task OrderAsync(params PlanStep[] steps)
    {
        var now = DateTimeOffset.UtcNow;
        var order = new OrderReleased(Unit, 1, now, steps)
        {
            Id = $"{Guid.NewGuid()}",
            ObservedAt = now,
            ReceivedAt = now,
            Undated = true,
        };
        await (await Server.LiveAsync(Incident)).AppendAsync([order]);
    }
}
