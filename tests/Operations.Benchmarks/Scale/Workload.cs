using System.CommandLine;
using System.Text.Json;
using Operations.Cli.Simulate;
using Operations.Incidents;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Simulation.Disasters;
using Operations.Simulation.Maps;
using Operations.Simulation.Runs;
using Operations.Simulation.Worlds;
using Operations.Solvers.Search;

namespace Operations.Benchmarks.Scale;

/// <summary>A disaster of some size on a generated network, all of it reported at once, and then news that hits the plan.</summary>
internal sealed record Workload(string Name, int Roads, int Blockages, int Villages, int Crews, int Trucks)
{
    public static Workload District { get; } = new("district", 10_000, 200, 60, 12, 8);

    /// <summary>An import joins short roads that meet end to end, which leaves four in five of these.</summary>
    private static Workload[] All { get; } =
    [District, new("city", 100_000, 2000, 600, 60, 40), new("million", 1_230_000, 2000, 600, 60, 40)];

    public DisasterOptions Options =>
        new()
        {
            MostVillages = Villages,
            Blockages = Blockages,
            Crews = Crews,
            Trucks = Trucks,
            HiddenShare = 0,
            Aftershocks = 0,
        };

    public static Option<string[]> NewFlag() =>
        new Option<string[]>("--size")
        {
            Description = "By default all of them.",
            AllowMultipleArgumentsPerToken = true,
            DefaultValueFactory = _ => [.. All.Select(size => size.Name)],
        }.AcceptOnlyFromAmong([.. All.Select(size => size.Name)]);

    public static Workload Named(string name) => All.Single(size => size.Name == name);

    public GeneratedMap Generate() => LargeNetwork.Generate(Roads, seed: 1);

    public MapFile WriteMap(string folder)
    {
        var path = Path.Combine(folder, $"{Name}.osm");
        using var file = File.Create(path);
        Generate().WriteOsm(file);
        return MapFile.From(path, seed: 0);
    }

    public static List<JsonElement> Briefing(Disaster disaster) =>
        new World(disaster, ClosedLoop.Onset).Advance(0).ConvertAll(message => message.Report);

    /// <summary>In turn: a road that the plan uses is blocked, a blockage is gone, and a need turns urgent. One report a second.</summary>
    public static JsonElement News(int number, Disaster disaster, Plan plan)
    {
        var rng = new Rng(number);
        var (id, observedAt, need) = ($"news-{number}", ClosedLoop.Onset.AddSeconds(number), rng.Pick(disaster.Demands));
        RoadId[] driven = [.. plan.Units.SelectMany(unit => unit.Steps).SelectMany(step => step.Roads ?? [])];
        object report = (number % 3) switch
        {
            0 => new
            {
                id,
                observedAt,
                type = "RoadBlocked",
                road = rng.Pick(driven),
                clearingMinutes = rng.Between(20, 180),
            },
            1 => new
            {
                id,
                observedAt,
                type = "RoadCleared",
                rng.Pick(disaster.Damage).Road,
            },
            _ => new
            {
                id,
                observedAt,
                type = "NeedReported",
                need.Need,
                need.Site,
                commodity = need.Commodity.Id,
                need.Quantity,
                deadline = observedAt.AddHours(6),
                priority = 5,
            },
        };
        return JsonSerializer.SerializeToElement(report, OpsJson.Options);
    }
}
