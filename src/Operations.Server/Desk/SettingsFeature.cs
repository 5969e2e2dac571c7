using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Operations.Incidents.Events;
using Operations.Server.Accounts;
using Operations.Server.Incidents;

namespace Operations.Server.Desk;

/// <summary>A field left out keeps its value.</summary>
/// <param name="Closed">
/// A closed incident sends no orders. It still takes reports, since a phone may come back into reach days later.
/// </param>
/// <param name="Checks">Whether trucks and scouts with time to spare are sent to confirm the way to sites.</param>
internal sealed record IncidentPatch(
    string? Name = null,
    Goal? Goal = null,
    ReleaseMode? Release = null,
    bool? Closed = null,
    bool? Checks = null
);

internal sealed class SettingsFeature : IServerFeature
{
    public void Map(IEndpointRouteBuilder routes) =>
        DeskCall
            .Routes(routes, "Incidents", Right.Dispatch)
            .MapPatch("", ChangeAsync)
            .WithSummary("Renames, closes or reopens an incident, or changes its goal, its checks or how orders are released.");

    private static async Task<IncidentSummary> ChangeAsync(DeskCall call, IncidentPatch patch, IncidentStore incidents)
    {
        if (patch.Release == ReleaseMode.Auto && call.Ledger.Settings.ForkOf is not null)
        {
            throw RefusedException.Conflict("release: a what-if copy sends no orders.");
        }

        var change = new IncidentChanged(DeskCall.Line(patch.Name, "name"), patch.Goal, patch.Release, patch.Closed)
        {
            Id = DeskCall.NewId("changed"),
            ObservedAt = call.Now,
            Checks = patch.Checks,
        };
        await call.Incident.AppendAsync(patch == new IncidentPatch() ? [] : [call.Signed(change)]);
        return await incidents.SummaryAsync(call.Incident.Id, call.Cancel);
    }
}
