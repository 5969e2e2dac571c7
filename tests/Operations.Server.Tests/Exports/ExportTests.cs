using System.Net;
using Operations.Formats.Exports;

namespace Operations.Server.Tests.Exports;

public class ExportTests(ServerFixture server)
{
    [Fact]
    public async Task Every_export_is_served_as_a_file()
    {
        var incident = await server.OpenIncidentAsync();
        await incident.PlanAsync((await incident.ReportAsync(Ring.CutOffVillage)).Sequence, settled: false);

        foreach (var name in Exporter.Names)
        {
            using var answer = await server.Http.GetAsync($"{incident.Path}/exports/{name}");
            Assert.Equal("attachment", answer.Content.Headers.ContentDisposition?.DispositionType);
            Assert.Contains(
                name.EndsWith("xlsx", StringComparison.Ordinal) ? "xl/workbook.xml" : "Ring Road 1",
                await answer.Content.ReadAsStringAsync()
            );
        }

        await server.Http.GetAsync($"{incident.Path}/exports/plan.gpx?unit=nobody").IsRefusedAsync(HttpStatusCode.NotFound, "nobody");
        await server.Http.GetAsync($"{incident.Path}/exports/plan.pdf").IsRefusedAsync(HttpStatusCode.NotFound, "plan.gpx");
        Assert.Contains("commodity", await server.Http.GetStringAsync("/api/templates/needs.csv"));
    }
}
