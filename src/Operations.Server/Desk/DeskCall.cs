using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;
using Operations.Incidents.Events;
using Operations.Incidents.Intake;
using Operations.Incidents.Ledger;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Server.Accounts;
using Operations.Server.Incidents;
using Operations.Server.Plans;

namespace Operations.Server.Desk;

/// <summary>A request about one incident: what every route of the desk starts from.</summary>
internal sealed record DeskCall(LiveIncident Incident, Caller Caller, DateTimeOffset Now, CancellationToken Cancel)
{
    public IncidentLedger Ledger => Incident.Ledger;

    public static RouteGroupBuilder Routes(IEndpointRouteBuilder routes, string tag, Right right) =>
        routes
            .MapGroup("/api/incidents/{id}")
            .WithTags(tag)
            .WithMetadata(new NeedsAttribute(right))
            .AddOpenApiOperationTransformer((operation, _, _) => Describe(operation));

    /// <summary>Called by ASP.NET for every handler that takes one.</summary>
    public static async ValueTask<DeskCall?> BindAsync(HttpContext http) =>
        new(
            await http.RequestServices.GetRequiredService<IncidentStore>().GetAsync((string)http.GetRouteValue("id")!, http.RequestAborted),
            Caller.Of(http.User),
            http.RequestServices.GetRequiredService<TimeProvider>().GetUtcNow(),
            http.RequestAborted
        );

    public static string NewId(string kind) => $"{kind}-{Guid.NewGuid():N}";

    /// <summary>Trimmed, or null when left out.</summary>
    public static string? Line(string? text, string field, int longest = ReportLimits.IdLength) =>
        text?.Trim() is var line && (line is null || (line.Length > 0 && line.Length <= longest && !line.Any(char.IsControl)))
            ? line
            : throw new BadInputException($"{field}: give one line of 1 to {longest} characters.");

    /// <summary>The sequence asked for, or else the newest.</summary>
    public long Sequence(long? wanted) =>
        wanted is not { } sequence ? Ledger.Sequence
        : sequence >= 1 && sequence <= Ledger.Sequence ? sequence
        : throw RefusedException.NotFound($"sequence: there is no event {sequence}; the newest is {Ledger.Sequence}.");

    /// <summary>Now, or as it was when that event had just been received.</summary>
    public Situation Situation(long? sequence = null) =>
        sequence is { } past ? Ledger.SituationAt(Sequence(past), Ledger[past].ReceivedAt) : Ledger.Current(Now);

    /// <summary>The ledger has reached the plan's sequence when this returns, whichever node made the plan.</summary>
    public async Task<Plan> NewestPlanAsync(PlanStore plans)
    {
        var plan = (await plans.NewestAsync(Incident.Id, Cancel))?.Plan
            ?? throw new RefusedException(StatusCodes.Status503ServiceUnavailable, "The incident's first plan is still being made.");
        if (plan.BasedOnSequence > Ledger.Sequence)
        {
            await Incident.Log.CatchUpAsync(Cancel);
        }

        return plan;
    }

    /// <summary>Marks an event as this caller's decision.</summary>
    public IncidentEvent Signed(IncidentEvent decision) => decision with { ReceivedAt = Now, Sender = Caller.Name, Undated = true };

    /// <summary>No handler names the incident's id, and a record of query fields would give them in the case of its properties.</summary>
    private static Task Describe(OpenApiOperation operation)
    {
        var query = operation.Parameters?.OfType<OpenApiParameter>().Where(parameter => parameter.In == ParameterLocation.Query).ToList()
            ?? [];
        query.ForEach(parameter => parameter.Name = JsonNamingPolicy.CamelCase.ConvertName(parameter.Name!));
        var id = new OpenApiParameter
        {
            Name = "id",
            In = ParameterLocation.Path,
            Required = true,
            Schema = new OpenApiSchema { Type = JsonSchemaType.String },
        };
        operation.Parameters = [id, .. query];
        return Task.CompletedTask;
    }
}
