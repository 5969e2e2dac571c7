using System.CommandLine;
using Operations.Cli;
using Operations.Roads;

var root = new RootCommand("Plans road clearance and relief after a disaster.");
var verbs = typeof(ICliCommand)
    .Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(ICliCommand)))
    .Select(type => ((ICliCommand)Activator.CreateInstance(type)!).Build());
foreach (var verb in verbs.OrderBy(verb => verb.Name, StringComparer.Ordinal))
{
    root.Subcommands.Add(verb);
}

var parsed = root.Parse(args);
try
{
    var status = await parsed.InvokeAsync(
        new InvocationConfiguration
        {
            EnableDefaultExceptionHandler = false,
            // After SIGTERM a server still has to finish its writes and stop its database.
            ProcessTerminationTimeout = TimeSpan.FromSeconds(30),
        }
    );
    return parsed.Errors.Count > 0 ? ExitCode.BadInput : status;
}
catch (Exception error) when (error is BadInputException or CommandFailedException)
{
    await Console.Error.WriteLineAsync($"ops: {error.Message}");
    return error is BadInputException ? ExitCode.BadInput : ExitCode.Failed;
}
catch (OperationCanceledException)
{
    await Console.Error.WriteLineAsync("ops: stopped before it was done.");
    return ExitCode.Failed;
}
catch (Exception error)
{
    await Console.Error.WriteLineAsync($"ops: {error}");
    return ExitCode.Failed;
}
