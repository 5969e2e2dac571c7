using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Operations.Formats.Exports;
using Operations.Server.Accounts;
using Operations.Server.Incidents;
using Operations.Server.Plans;

namespace Operations.Server.Exports;

internal sealed class ExportsFeature : IServerFeature
{
    public void Map(IEndpointRouteBuilder routes)
    {
        var exports = routes.MapGroup("/api").WithTags("Exports").WithMetadata(new NeedsAttribute(Right.Observe));
        exports
            .MapGet("/incidents/{id}/exports/{name}", ExportAsync)
            .Produces<byte[]>(contentType: "application/octet-stream")
            .WithSummary($"One of {string.Join(", ", Exporter.Names)}. A plan's exports take `version` and `unit`.");
        exports
            .MapGet("/templates/{name}", (string name) => Download(Exporter.Template(OneOf(Exporter.TemplateNames, name)), name))
            .Produces<byte[]>(contentType: "application/octet-stream")
            .WithSummary($"A table to fill in and import: {string.Join(", ", Exporter.TemplateNames)}.");
    }

    private static async Task<IResult> ExportAsync(
        string id,
        string name,
        int? version,
        string? unit,
        IncidentStore incidents,
        PlanStore plans,
        TimeProvider clock,
        CancellationToken cancellation
    )
    {
        // The plan is read first, so that the ledger is sure to have reached it.
        var published = !Exporter.NeedsPlan(OneOf(Exporter.Names, name))
            ? null
            : await (version is { } wanted ? plans.FindAsync(id, wanted, cancellation) : plans.NewestAsync(id, cancellation))
                ?? throw RefusedException.NotFound($"Incident '{id}' has no plan{(version is null ? " yet" : $" of version {version}")}.");
        var plan = published?.Plan;
        if (unit is not null && plan?.Units.All(known => known.Unit != unit) == true)
        {
            throw RefusedException.NotFound($"unit: the plan has no unit '{unit}'.");
        }

        var ledger = (await incidents.GetAsync(id, cancellation)).Ledger;
        var situation = plan is null ? ledger.Current(clock.GetUtcNow()) : ledger.SituationAt(plan.BasedOnSequence, plan.AsOf);
        var stamp = plan is null ? $"{situation.Sequence}" : $"v{plan.Version}";
        return Download(
            Exporter.Write(name, new ExportInput(id, ledger, situation, plan, unit)),
            name.Insert(name.IndexOf('.'), $"-{stamp}")
        );
    }

    private static string OneOf(IReadOnlyList<string> names, string name) =>
        names.Contains(name) ? name : throw RefusedException.NotFound($"There is no '{name}'. Use one of: {string.Join(", ", names)}.");

    private static IResult Download(ExportFile file, string name) => Results.File(file.Bytes, file.ContentType, name);
}
