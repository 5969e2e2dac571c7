using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Operations.Roads;
using Operations.Server.Accounts;
using Operations.Server.Api;
using Operations.Server.Incidents;
using Wolverine.Http;

namespace Operations.Server.Reports;

public static class SendReportsEndpoint
{
    private const int MostReports = 10_000;

    [WolverinePost("/api/incidents/{id}/reports")]
    [Needs(Right.Report)]
    [RequestSizeLimit(32 << 20)]
    [JsonBody(typeof(JsonElement[]))]
    [Tags("Incidents")]
    [EndpointSummary("Takes an array of reports, and answers once they are on disk.")]
    public static async Task<ReportsAnswer> SendAsync(string id, HttpContext context, IncidentStore incidents)
    {
        var incident = await incidents.GetForWritingAsync(id, context.RequestAborted);
        var reports = await JsonBody.ReadAsync<JsonElement>(context.Request);
        if (reports.ValueKind != JsonValueKind.Array)
        {
            throw new BadInputException("The body must be an array of reports, even of a single one.");
        }

        if (reports.GetArrayLength() is > MostReports and var count)
        {
            throw new RefusedException(
                StatusCodes.Status413PayloadTooLarge,
                $"The array holds {count} reports. Send at most {MostReports} at a time."
            );
        }

        return await incident.ReportAsync([.. reports.EnumerateArray()], Caller.Of(context.User).Name);
    }
}
