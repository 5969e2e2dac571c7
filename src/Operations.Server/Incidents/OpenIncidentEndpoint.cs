using Microsoft.AspNetCore.Http;
using Operations.Incidents;
using Operations.Incidents.Events;
using Operations.Roads;
using Operations.Server.Accounts;
using Operations.Server.Api;
using Operations.Server.Networks;
using Wolverine.Http;

namespace Operations.Server.Incidents;

/// <param name="TimeZone">An IANA name; UTC when left out.</param>
internal sealed record OpenIncident(
    string Name,
    string Network,
    string? TimeZone = null,
    Goal? Goal = null,
    IncidentClock? Clock = null,
    ReleaseMode? Release = null
);

public sealed record IncidentCreated(string Id);

public static class OpenIncidentEndpoint
{
    private const int LongestName = 200;

    [WolverinePost("/api/incidents")]
    [Needs(Right.Prepare)]
    [OpensIncident]
    [JsonBody(typeof(OpenIncident))]
    [Tags("Incidents")]
    [EndpointSummary("Opens an empty incident on a network.")]
    public static async Task<IncidentCreated> OpenAsync(
        HttpContext context,
        IncidentStore incidents,
        NetworkStore networks,
        TimeProvider clock
    )
    {
        var request = await JsonBody.ReadAsync<OpenIncident>(context.Request);
        if (await networks.FindAsync(request.Network, context.RequestAborted) is null)
        {
            throw new BadInputException($"network: there is no network '{request.Network}'.");
        }

        var opened = Decide(request, Caller.Of(context.User).Name, clock.GetUtcNow());
        return new IncidentCreated(await incidents.CreateAsync([opened], cancellation: context.RequestAborted));
    }

    private static IncidentOpened Decide(OpenIncident request, string sender, DateTimeOffset now)
    {
        var (name, zone) = (request.Name.Trim(), request.TimeZone ?? "UTC");
        if (name.Length is 0 or > LongestName)
        {
            throw new BadInputException($"name: give the incident a name of at most {LongestName} characters.");
        }

        if (!IncidentTime.IsZone(zone))
        {
            throw new BadInputException($"timeZone: '{zone}' is no time zone. Use a name such as Europe/Andorra.");
        }

        return new IncidentOpened(
            name,
            request.Network,
            zone,
            request.Goal ?? Goal.Relief,
            request.Clock ?? IncidentClock.Wall,
            request.Release ?? ReleaseMode.Review
        )
        {
            Id = $"opened-{Guid.NewGuid():N}",
            ObservedAt = now,
            ReceivedAt = now,
            Sender = sender,
            Undated = true,
        };
    }
}
