using System.CommandLine;

namespace Operations.Cli.Serve;

internal sealed class ServeCommand : ICliCommand
{
    public Command Build()
    {
        var command = new Command("serve", "Runs the server, with its own PostgreSQL unless --database names one.");
        var flags = new ServeFlags(command);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                await using var server = await RunningServer.StartAsync(flags.Read(parsed), cancellation);
                Console.WriteLine($"Listening on {server.Url}");
                await server.WaitForShutdownAsync(cancellation);
                return ExitCode.Done;
            }
        );
        return command;
    }
}
