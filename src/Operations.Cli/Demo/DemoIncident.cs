using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text.Json;
using Operations.Cli.Simulate;
using Operations.Incidents;
using Operations.Incidents.Events;

namespace Operations.Cli.Demo;

/// <summary>The demo's incident, reached through the public API as any other sender would.</summary>
internal sealed class DemoIncident(HttpClient http, string id)
{
    private const int PageSize = 200;

    private long _readUpTo;

    public string Id => id;

    /// <summary>The address is this process's own, so no proxy is needed, and its certificate may be self-signed or for another name.</summary>
    public static HttpClient Connect(Uri server, string token) =>
        new(
            new HttpClientHandler
            {
                UseProxy = false,
                AllowAutoRedirect = false,
                ServerCertificateCustomValidationCallback = HttpClientHandler.DangerousAcceptAnyServerCertificateValidator,
            }
        )
        {
            BaseAddress = server,
            Timeout = Timeout.InfiniteTimeSpan,
            DefaultRequestHeaders = { Authorization = new AuthenticationHeaderValue("Bearer", token) },
        };

    public static async Task<DemoIncident> OpenAsync(HttpClient http, MapFile map, ReleaseMode release, CancellationToken cancellation)
    {
        using var file = new StreamContent(map.Open());
        var network = await ReadAsync<Created>(http.PostAsync($"/api/networks?name={Uri.EscapeDataString(map.Name)}", file, cancellation));
        var incident = new
        {
            Name = $"Earthquake demo: {map.Name.Split('.')[0]}",
            Network = network.Id,
            TimeZone = IncidentTime.IsZone(TimeZoneInfo.Local.Id) ? TimeZoneInfo.Local.Id : "UTC",
            Clock = IncidentClock.Reports,
            Release = release,
        };
        return new DemoIncident(
            http,
            (await ReadAsync<Created>(http.PostAsJsonAsync("/api/incidents", incident, OpsJson.Options, cancellation))).Id
        );
    }

    /// <summary>Returns the reasons for any that were not taken.</summary>
    public async Task<IEnumerable<string>> ReportAsync(IEnumerable<JsonElement> reports, CancellationToken cancellation)
    {
        var answer = await ReadAsync<Answer>(http.PostAsJsonAsync($"/api/incidents/{id}/reports", reports, cancellation));
        return answer.Results.Where(result => result.Status is "held" or "rejected").Select(result => result.Reason ?? result.Status);
    }

    /// <summary>The events stored since the last call, oldest first.</summary>
    public async Task<List<IncidentEvent>> ReadNewAsync(CancellationToken cancellation)
    {
        var entries = new List<Entry>();
        Entry[] page;
        do
        {
            var after = entries.Count > 0 ? entries[^1].Sequence : _readUpTo;
            page = await ReadAsync<Entry[]>(
                http.GetAsync($"/api/incidents/{id}/events?after={after}&limit={PageSize}&whole=true", cancellation)
            );
            entries.AddRange(page.OrderBy(entry => entry.Sequence));
        } while (page.Length == PageSize);

        _readUpTo = entries.Count > 0 ? entries[^1].Sequence : _readUpTo;
        return entries.ConvertAll(entry => entry.Event);
    }

    private static async Task<T> ReadAsync<T>(Task<HttpResponseMessage> request)
    {
        using var response = await request;
        var body = await response.Content.ReadAsStringAsync();
        return response.IsSuccessStatusCode
            ? JsonSerializer.Deserialize<T>(body, OpsJson.Options)!
            : throw new HttpRequestException(DetailOf(response, body), null, response.StatusCode);
    }

    private static string DetailOf(HttpResponseMessage response, string body) =>
        (
            response.Content.Headers.ContentType?.MediaType == "application/problem+json"
                ? JsonSerializer.Deserialize<Problem>(body, OpsJson.Options)?.Detail
                : null
        ) ?? $"The server answered {(int)response.StatusCode}.";

    private sealed record Created(string Id);

    private sealed record Problem(string? Detail);

    private sealed record Answer(Result[] Results);

    private sealed record Result(string Status, string? Reason);

    private sealed record Entry(long Sequence, IncidentEvent Event);
}
