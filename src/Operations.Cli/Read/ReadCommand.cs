using System.CommandLine;
using Operations.Formats;
using Operations.Roads;

namespace Operations.Cli.Read;

/// <summary><c>ops read</c>: what an import of a file would give, with no server or database.</summary>
internal sealed class ReadCommand : ICliCommand
{
    private const string Network = "network";

    private readonly Argument<FileInfo> _file = new("file") { Description = "A map, a road layer, a table or a saved feed" };
    private readonly Option<string> _as = new Option<string>("--as")
    {
        Description = "What to read it as; told from the file if left out",
    }.AcceptOnlyFromAmong(Network, "reports");
    private readonly Option<bool> _json = new("--json") { Description = "Print the result as JSON" };
    private readonly Option<string[]> _answers = new("--answer")
    {
        Description = "Answer a question, or map a column: dates=dayFirst, column:Pop=people",
        HelpName = "KEY=VALUE",
    };
    private readonly Option<string> _crs = new("--crs") { Description = "The coordinate system, where the file names none: EPSG:25832" };
    private readonly Option<string> _layer = new("--layer") { Description = "The layer to read, where the file has several" };
    private readonly Option<bool> _forbidWrongWay = new("--forbid-wrong-way")
    {
        Description = "One-way streets cannot be driven against their direction",
    };
    private readonly Option<bool?> _joinCrossings = new("--join-crossings")
    {
        Description = "Whether a layer's lines meet where they cross: true or false",
    };

    public Command Build()
    {
        var command = new Command("read", "Show what an import of a file would give.")
        {
            _file,
            _as,
            _json,
            _answers,
            _crs,
            _layer,
            _forbidWrongWay,
            _joinCrossings,
        };
        command.SetAction(Run);
        return command;
    }

    private static FileStream Open(FileInfo file)
    {
        try
        {
            return file.OpenRead();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{file.Name}: It cannot be opened. {error.Message}", error);
        }
    }

    private int Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(_file);
        var output = new ReadOutput(parsed.InvocationConfiguration.Output, parsed.GetValue(_json));
        var answers = Answers.Parse([
            .. parsed.GetValue(_answers) ?? [],
            $"crs={parsed.GetValue(_crs)}",
            $"layer={parsed.GetValue(_layer)}",
        ]);
        using var file = Open(path);
        if (parsed.GetValue(_as) is { } role ? role == Network : FileRole.IsNetwork(file, path.Name))
        {
            var options = new NetworkOptions
            {
                Crs = answers.GetValueOrDefault("crs"),
                Layer = answers.GetValueOrDefault("layer"),
                ForbidWrongWay = parsed.GetValue(_forbidWrongWay),
                JoinCrossings = parsed.GetValue(_joinCrossings),
            };
            output.Print(NetworkReader.Read(file, path.Name, options));
            return ExitCode.Done;
        }

        var import = ReportReader.Read(file, path.Name, answers);
        if (import.Questions.Any(question => question.Answer is null))
        {
            throw new BadInputException($"{path.Name}: {import.Obstacle} Use --answer.");
        }

        output.Print(import);
        return import.Obstacle is { } obstacle ? throw new BadInputException($"{path.Name}: {obstacle}") : ExitCode.Done;
    }
}
