using System.CommandLine;
using System.Globalization;
using Operations.Roads;
using Operations.Simulation.Disasters;
using Operations.Simulation.Policies;
using Operations.Simulation.Studies;

namespace Operations.Cli.Simulate;

internal sealed class SimulateFlags
{
    private const int MostUnits = 200;

    private static readonly DisasterOptions Usual = new();

    private readonly Option<string> _policies = new("--policies")
    {
        Description =
            $"Which to compare: all, or some of {PolicyIds}. " + "All means the first five, which run unless another question is asked.",
        HelpName = "A,B",
    };

    private readonly Option<string> _fleets = new("--compare-crews")
    {
        Description = "Runs the planner with each of these numbers of crews.",
        HelpName = "2,4,8",
    };
    private readonly Option<string> _depot = new("--depot")
    {
        Description = "Where units and goods start. By default a central fire station.",
        HelpName = "LAT,LON",
    };
    private readonly Option<long> _seed = Bounded.Flag("--seed", "Of the first disaster.", 1L, 0, int.MaxValue);
    private readonly Option<int> _blockages = Bounded.Flag("--blockages", "Roads blocked at the onset.", Usual.Blockages, 0, 5000);
    private readonly Option<int> _villages = Bounded.Flag(
        "--villages",
        "The most settlements to take from the map.",
        Usual.MostVillages,
        1,
        1000
    );
    private readonly Option<int> _crews = Bounded.Flag("--crews", "Every second one has an excavator.", Usual.Crews, 1, MostUnits);
    private readonly Option<int> _trucks = Bounded.Flag("--trucks", "Of 8 and 5 tonnes in turn.", Usual.Trucks, 1, MostUnits);
    private readonly Option<int> _scouts = Bounded.Flag("--scouts", "They sweep the main roads.", 0, 0, MostUnits);
    private readonly Option<int> _haulers = Bounded.Flag("--haulers", "They take debris to a dump.", 0, 0, MostUnits);
    private readonly Option<int> _iterations = Bounded.Flag(
        "--iterations",
        "Of search for each new plan.",
        new Effort().Iterations,
        0,
        1_000_000
    );
    private readonly Option<double> _changePrice = Bounded.Flag("--change-price", "Scales what a changed order must gain.", 1.0, 0, 1000);

    public SimulateFlags(Command command)
    {
        Option[] options =
        [
            Network,
            _policies,
            _fleets,
            Critical,
            Html,
            Json,
            Seeds,
            _seed,
            _depot,
            _villages,
            _blockages,
            _crews,
            _trucks,
            _scouts,
            _haulers,
            _iterations,
            _changePrice,
            Threads,
            Trace,
        ];
        Array.ForEach(options, command.Options.Add);
    }

    public Option<string> Network { get; } = MapFile.NewFlag();

    public Option<int> Seeds { get; } = Bounded.Flag("--seeds", "How many disasters to run.", 5, 1, 1000);

    public Option<int> Critical { get; } = Bounded.Flag("--critical", "Lists this many of the map's most critical roads.", 0, 0, 1000);

    public Option<int> Threads { get; } = Bounded.Flag("--threads", "Disasters run at once.", Environment.ProcessorCount, 1, 1024);

    public Option<string> Html { get; } = new("--html") { Description = "Also writes a page of charts.", HelpName = "FILE" };

    public Option<bool> Json { get; } = new("--json") { Description = "Prints JSON, with every disaster's figures, in place of tables." };

    public Option<bool> Trace { get; } = new("--trace") { Description = "Prints every report and order to standard error." };

    public DisasterOptions OptionsIn(ParseResult parsed) =>
        new()
        {
            Seed = parsed.GetValue(_seed),
            Depot =
                parsed.GetValue(_depot) is not { } depot ? null
                : Numbers(depot) is [>= -90 and <= 90 and var lat, >= -180 and <= 180 and var lon] ? new GeoPoint(lat, lon)
                : throw new BadInputException($"--depot takes a latitude and a longitude such as 42.507,1.521, not \"{depot}\"."),
            MostVillages = parsed.GetValue(_villages),
            Blockages = parsed.GetValue(_blockages),
            Crews = parsed.GetValue(_crews),
            Trucks = parsed.GetValue(_trucks),
            Scouts = parsed.GetValue(_scouts),
            Haulers = parsed.GetValue(_haulers),
        };

    public Variant[] PoliciesIn(ParseResult parsed)
    {
        var policies = parsed.GetValue(_policies) switch
        {
            null when parsed.GetValue(_fleets) is not null || parsed.GetValue(Critical) > 0 => [],
            null or "all" => Policy.All,
            var ids => ids.Split(',', StringSplitOptions.TrimEntries)
                .Distinct()
                .Select(id =>
                    Policy.Known.FirstOrDefault(policy => policy.Id == id)
                    ?? throw new BadInputException($"--policies takes all, or some of {PolicyIds}; not \"{id}\".")
                ),
        };
        return [.. policies.Select(policy => new Variant(policy.Name, policy, OptionsIn(parsed), EffortIn(parsed)))];
    }

    public Variant[] FleetsIn(ParseResult parsed)
    {
        var counts = parsed.GetValue(_fleets) is { } text ? Numbers(text) : [];
        return counts.All(count => count is >= 1 and <= MostUnits && double.IsInteger(count))
            ? [.. counts.Select(count => (int)count).Distinct().Order().Select(FleetOf)]
            : throw new BadInputException(
                $"--compare-crews takes numbers from 1 to {MostUnits} such as 2,4,8, not \"{parsed.GetValue(_fleets)}\"."
            );

        Variant FleetOf(int crews) =>
            new(crews == 1 ? "1 crew" : $"{crews} crews", Policy.Planner, OptionsIn(parsed) with { Crews = crews }, EffortIn(parsed));
    }

    private static string PolicyIds => string.Join(',', Policy.Known.Select(policy => policy.Id));

    private Effort EffortIn(ParseResult parsed) => new(parsed.GetValue(_iterations), parsed.GetValue(_changePrice));

    private static double[] Numbers(string list) =>
        [.. list.Split(',').Select(text => double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : double.NaN)];
}
