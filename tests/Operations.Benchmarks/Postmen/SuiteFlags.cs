using System.CommandLine;
using System.Text.RegularExpressions;
using Operations.Solvers.Search;

namespace Operations.Benchmarks.Postmen;

/// <summary>The arguments that choose the runs of a suite and their time.</summary>
internal sealed class SuiteFlags
{
    private readonly Argument<DirectoryInfo> _data = new Argument<DirectoryInfo>("data")
    {
        Description = "The folder of public instances, with the suites under benchmarks/.",
    }.AcceptExistingOnly();
    private readonly Argument<string> _suite = new Argument<string>("suite").AcceptOnlyFromAmong(Suites.Names);
    private readonly Option<string> _only = new("--only")
    {
        Description = "A regular expression that a run's group and name must match.",
        DefaultValueFactory = _ => "",
    };
    private readonly Option<int> _every = new("--every") { Description = "Only every Nth run.", DefaultValueFactory = _ => 1 };
    private readonly Option<double> _seconds = new("--time-limit") { Description = "Seconds for each run.", DefaultValueFactory = _ => 1 };

    public Command CommandOf(string name, string description) => new(name, description) { _data, _suite, _only, _every, _seconds };

    public List<Case> Cases(ParseResult parsed) =>
        [
            .. Suites
                .Of(parsed.GetRequiredValue(_suite), parsed.GetRequiredValue(_data))
                .Where(run => Regex.IsMatch($"{run.Group} {run.Name}", parsed.GetRequiredValue(_only)))
                .Where((_, index) => index % Math.Max(1, parsed.GetValue(_every)) == 0),
        ];

    public double Seconds(ParseResult parsed) => parsed.GetValue(_seconds);

    /// <summary>Starts the clock.</summary>
    public SolveOptions Options(ParseResult parsed) => new(Budget.OfTime(TimeSpan.FromSeconds(Seconds(parsed))));
}
