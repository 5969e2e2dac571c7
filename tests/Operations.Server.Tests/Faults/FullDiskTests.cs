using System.Net;

namespace Operations.Server.Tests.Faults;

public sealed class FullDiskTests
{
    [Fact]
    public async Task The_disk_fills_up_and_is_freed_again()
    {
        var mayMount = OperatingSystem.IsLinux() && (await OpsProcess.RunAsync("/bin/sh", "-c", "unshare --mount true")).Status == 0;
        Assert.SkipUnless(mayMount, "A small disk needs the right to mount one.");
        await using var deployment = new Deployment(nodes: 1, OnSmallDisk);
        await deployment.StartAsync();
        deployment.DatabaseFolder = $"/proc/{deployment.Nodes[0].Id}/root{deployment.DatabaseFolder}";
        var filler = Path.Combine(deployment.DatabaseFolder, "filler");

        await RealProcesses.SurviveAsync(deployment, async () =>
        {
            await OpsProcess.RunAsync("dd", "if=/dev/zero", $"of={filler}", "bs=1M", "count=200");
            var refusal = await Assert.ThrowsAsync<HttpRequestException>(() => FloodAsync(deployment.Incidents[0]));
            Assert.Equal(HttpStatusCode.ServiceUnavailable, refusal.StatusCode);
            File.Delete(filler);
        });
    }

    /// <summary>The disk exists for the server's processes alone, and goes with them.</summary>
    private static string[] OnSmallDisk(string folder) =>
        ["unshare", "--mount", "/bin/sh", "-c", """mount -t tmpfs -o size=100m ops "$0" && exec "$@" """, folder, .. OpsProcess.Built];

    private static async Task FloodAsync(TestIncident incident)
    {
        for (var array = 0; array < 100; array++)
        {
            await incident.ReportAsync(Enumerable.Repeat(Ring.Blocked("r9"), 100));
        }
    }
}
