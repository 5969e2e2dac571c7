using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using Operations.Incidents;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Server.Incidents;
using Operations.Server.Reports;

namespace Operations.Server.Tests;

/// <summary>One incident, as a client of the HTTP API sees it. Any answer but a success is thrown, with its body.</summary>
public sealed record TestIncident(HttpClient Http, string Id, string Network)
{
    public string Path => $"/api/incidents/{Id}";

    /// <param name="settings">Further fields of the request; by default the incident runs on the clock of its reports.</param>
    public static async Task<TestIncident> OpenAsync(HttpClient http, string network, object? settings = null)
    {
        var request = AsJson(settings ?? new { clock = "reports" });
        (request["name"], request["network"]) = ("Test", network);
        return new TestIncident(http, (await ReadAsync<IncidentCreated>(http.PostAsJsonAsync("/api/incidents", request))).Id, network);
    }

    public static async Task<T> ReadAsync<T>(Task<HttpResponseMessage> request)
    {
        using var answer = await request;
        return answer.IsSuccessStatusCode
            ? (await answer.Content.ReadFromJsonAsync<T>(OpsJson.Options))!
            : throw new HttpRequestException(
                $"{answer.RequestMessage?.RequestUri}: {await answer.Content.ReadAsStringAsync()}",
                null,
                answer.StatusCode
            );
    }

    /// <summary>Sends the reports as one array. One without an id is given a new one.</summary>
    public Task<ReportsAnswer> ReportAsync(params IEnumerable<object> reports)
    {
        var array = reports.Select(AsJson).ToList();
        array.ForEach(report => report.TryAdd("id", Guid.NewGuid().ToString("N")));
        return PostAsync<ReportsAnswer>("/reports", array);
    }

    /// <summary>Sends the reports, and returns the settled plan that covers them.</summary>
    public async Task<Plan> SettleAsync(params IEnumerable<object> reports) => await PlanAsync((await ReportAsync(reports)).Sequence);

    public Task<Plan> PlanAsync(long covering, bool settled = true) =>
        Patience.UntilAsync(() => GetAsync<Plan>("/plan"), plan => plan.BasedOnSequence >= covering && (plan.Settled || !settled));

    public Task<Situation> SituationAsync(long? sequence = null) =>
        GetAsync<Situation>(sequence is null ? "/situation" : $"/situation?sequence={sequence}");

    /// <param name="route">What follows the incident's own path.</param>
    public Task<T> GetAsync<T>(string route) => ReadAsync<T>(Http.GetAsync(Path + route));

    public Task<T> PostAsync<T>(string route, object body) => ReadAsync<T>(Http.PostAsJsonAsync(Path + route, body, OpsJson.Options));

    public Task<TestFollower> FollowAsync() => TestFollower.StartAsync(this);

    private static JsonObject AsJson(object value) => JsonSerializer.SerializeToNode(value, OpsJson.Options)!.AsObject();
}
