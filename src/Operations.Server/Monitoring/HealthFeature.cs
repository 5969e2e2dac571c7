using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Npgsql;

namespace Operations.Server.Monitoring;

internal sealed class HealthFeature : IServerFeature
{
    public void Map(IEndpointRouteBuilder routes) => routes.MapGet("/health", async (NpgsqlDataSource database, CancellationToken cancellation) =>
    {
        await using var probe = database.CreateCommand("select 1");
        await probe.ExecuteNonQueryAsync(cancellation);
        return TypedResults.Text("Healthy");
    }).AllowAnonymous();
}
