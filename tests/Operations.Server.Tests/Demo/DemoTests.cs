using Operations.Cli.Demo;
using Operations.Cli.Simulate;
using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Simulation.Disasters;

namespace Operations.Server.Tests.Demo;

public sealed class DemoTests(ServerFixture server)
{
    [Fact]
    public async Task The_demo_reconnects_and_supplies_every_village_through_the_API_and_clears_a_road_that_the_user_blocks()
    {
        var map = MapFile.From(path: null, seed: 1);
        var options = DemoCommand.Scenario with { MostVillages = 5, Blockages = 4, Aftershocks = 0, Severity = 0.2, BreakdownShare = 0 };
        var disaster = DisasterGenerator.Generate(map.Read(), options);
        var incident = await DemoIncident.OpenAsync(server.Http, map, ReleaseMode.Auto, CancellationToken.None);
        var desk = new TestIncident(server.Http, incident.Id, Network: "");
        using var output = new StringWriter();
        var demo = new DemoRun(disaster, incident, output);
        await demo.StepAsync(0, CancellationToken.None);
        Assert.NotEmpty(demo.World.CutOff.Sites);

        await RunUntilAsync(() => demo.World.IsRelieved);
        var village = disaster.Reachable().MinBy(site => site.People)!;
        await desk.ReportAsync(
            disaster
                .Network.LinksOf(village.Node.Index)
                .ToArray()
                .Select(link => new
                {
                    type = "RoadBlocked",
                    road = $"r{link.Road}",
                    clearingMinutes = 45,
                })
        );
        await demo.StepAsync(0, CancellationToken.None);
        Assert.Contains(village, demo.World.CutOff.Sites);
        await RunUntilAsync(() => demo.World.IsRelieved && demo.World.Radio.Outstanding == 0);

        var situation = await desk.SituationAsync();
        Assert.Equal(Enum.GetValues<UnitRole>(), situation.Units.Select(unit => unit.Role).Distinct().Order());
        Assert.DoesNotContain(situation.Needs, need => disaster.Reachable().Any(site => site.Id == need.Site));
        Assert.DoesNotContain((await desk.PlanAsync(situation.Sequence, settled: false)).CutOff, site => site.Site == village.Id);
        Assert.Contains($"Reached {village.Name}", output.ToString());
        Assert.DoesNotContain("not accepted", output.ToString());

        Task RunUntilAsync(Func<bool> done) =>
            Patience.UntilAsync(
                async () =>
                {
                    await demo.StepAsync(600, CancellationToken.None);
                    return output.ToString();
                },
                _ => done()
            );
    }
}
