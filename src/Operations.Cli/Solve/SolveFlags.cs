using System.CommandLine;
using System.Globalization;
using Operations.Roads;
using Operations.Solvers.Search;

namespace Operations.Cli.Solve;

/// <summary>The arguments that every problem takes.</summary>
internal sealed class SolveFlags(IReadOnlyList<string> methods)
{
    private const double DefaultSeconds = 10;
    private const double MostSeconds = 7 * 24 * 3600;
    private const int MostThreads = 64;
    private const int MostVehicles = 1000;

    private readonly Option<int?> _vehicles = new("--vehicles")
    {
        Description = "The number of vehicles, where the file does not give it.",
        HelpName = "K",
    };
    private readonly Option<string?> _timeLimit = new("--time-limit")
    {
        Description = "Wall time from when the file is read. [default: 10]",
        HelpName = "SECONDS",
    };
    private readonly Option<long?> _iterations = new("--iterations")
    {
        Description = "Stop after this many iterations instead: the same result on any machine.",
        HelpName = "N",
    };
    private readonly Option<int?> _threads = new("--threads")
    {
        Description = "Threads to search on. [default: every core; 1 with --iterations]",
        HelpName = "N",
    };
    private readonly Option<long> _seed = new("--seed")
    {
        Description = "The seed of the search.",
        HelpName = "N",
        DefaultValueFactory = _ => 1,
    };
    private readonly Option<bool> _exact = new("--exact") { Description = "Spend the time on the proof rather than on the plan." };
    private readonly Option<string> _method = new Option<string>("--method")
    {
        Description = "The method.",
        DefaultValueFactory = _ => methods[0],
    }.AcceptOnlyFromAmong([.. methods]);

    public Argument<string> File { get; } = new("FILE") { Description = "The instance." };

    public Option<bool> Json { get; } = new("--json") { Description = "Print the result alone, as JSON." };

    public Option<string?> Picture { get; } = new("--picture") { Description = "Draw the plan into this file.", HelpName = "FILE.svg" };

    public void AddTo(Command command)
    {
        command.Arguments.Add(File);
        foreach (var option in new Option[] { _vehicles, _timeLimit, _iterations, _threads, _seed, _exact, _method, Json, Picture })
        {
            command.Options.Add(option);
        }
    }

    /// <summary>Starts the budget.</summary>
    public SolveRequest ToRequest(ParseResult parsed, string text, Action<SolveProgress>? progress, CancellationToken cancellation)
    {
        var vehicles = parsed.GetValue(_vehicles);
        var threads = parsed.GetValue(_threads)
            ?? (parsed.GetValue(_iterations) is null ? Math.Min(Environment.ProcessorCount, MostThreads) : 1);
        Require(vehicles is null or (>= 1 and <= MostVehicles), $"--vehicles must be from 1 to {MostVehicles}, not {vehicles}.");
        Require(threads is >= 1 and <= MostThreads, $"--threads must be from 1 to {MostThreads}, not {threads}.");
        var options = new SolveOptions(StartBudget(parsed, cancellation))
        {
            Seed = parsed.GetValue(_seed),
            Threads = threads,
            Exact = parsed.GetValue(_exact),
            Progress = progress,
        };
        return new SolveRequest(text, parsed.GetRequiredValue(_method), vehicles, options);
    }

    private Budget StartBudget(ParseResult parsed, CancellationToken cancellation)
    {
        var limit = parsed.GetValue(_timeLimit);
        if (parsed.GetValue(_iterations) is { } iterations)
        {
            Require(limit is null, "Give --time-limit or --iterations, not both.");
            Require(iterations > 0, $"--iterations must be above 0, not {iterations}.");
            return Budget.OfIterations(iterations, cancellation);
        }

        // Parsed here because the library would follow the user's culture, and read "0.5" as 5 in some.
        var seconds = DefaultSeconds;
        var isNumber = limit is null || double.TryParse(limit, NumberStyles.Float, CultureInfo.InvariantCulture, out seconds);
        Require(
            isNumber && seconds is > 0 and <= MostSeconds,
            $"--time-limit must be a number of seconds above 0 and up to {MostSeconds}, such as 0.5, not '{limit}'."
        );
        return Budget.OfTime(TimeSpan.FromSeconds(seconds), cancellation);
    }

    private static void Require(bool holds, string message)
    {
        if (!holds)
        {
            throw new BadInputException(message);
        }
    }
}
