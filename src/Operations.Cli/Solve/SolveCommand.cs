using System.CommandLine;
using Operations.Cli.Solve.Pictures;
using Operations.Roads;

namespace Operations.Cli.Solve;

internal sealed class SolveCommand : ICliCommand
{
    public Command Build()
    {
        var command = new Command("solve", "Solves one instance of a routing problem from a file, without a database.");
        var problems = typeof(ISolveProblem)
            .Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(ISolveProblem)))
            .Select(type => (ISolveProblem)Activator.CreateInstance(type)!);
        foreach (var problem in problems.OrderBy(problem => problem.Name, StringComparer.Ordinal))
        {
            var flags = new SolveFlags(problem.Methods);
            var verb = new Command(problem.Name, problem.Summary);
            flags.AddTo(verb);
            verb.SetAction(parsed => Run(problem, flags, parsed));
            command.Subcommands.Add(verb);
        }

        return command;
    }

    private static int Run(ISolveProblem problem, SolveFlags flags, ParseResult parsed)
    {
        var (output, error) = (parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error);
        var json = parsed.GetValue(flags.Json);
        var picture = parsed.GetValue(flags.Picture);
        var path = parsed.GetRequiredValue(flags.File);
        if (picture is not null)
        {
            PictureFile.CheckPath(picture);
        }

        using var interrupt = new Interrupt();
        var request = flags.ToRequest(parsed, InstanceFile.ReadText(path), json ? null : new ProgressPrinter(error).Print, interrupt.Token);
        Solved solved;
        try
        {
            solved = problem.Solve(request);
        }
        catch (BadInputException fault)
        {
            throw new BadInputException($"{path}: {fault.Message}", fault);
        }

        output.WriteLine(json ? ResultText.AsJson(solved.Result) : ResultText.ForReader(problem.ObjectiveName, solved));
        if (picture is not null)
        {
            PictureFile.Write(
                picture,
                solved.Sketch(),
                $"{Path.GetFileName(path)}. {ResultText.Headline(problem.ObjectiveName, solved.Result)}"
            );
        }

        return ExitCode.Done;
    }
}
