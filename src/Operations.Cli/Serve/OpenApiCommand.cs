using System.CommandLine;
using Operations.Server;
using Operations.Server.Api;

namespace Operations.Cli.Serve;

internal sealed class OpenApiCommand : ICliCommand
{
    public Command Build()
    {
        var output = new Option<FileInfo>("--out") { Description = "The file to write, in place of standard output.", HelpName = "FILE" };
        var command = new Command("openapi", "Writes the server's OpenAPI document. It needs no database.") { output };
        command.SetAction(
            async (parsed, cancellation) =>
            {
                await using var app = OpsServer.Build(ServerOptions.NeverStarted);
                var document = await ApiDocument.WriteAsync(app.Services, cancellation);
                await (
                    parsed.GetValue(output) is { } file
                        ? File.WriteAllTextAsync(file.FullName, document, cancellation)
                        : Console.Out.WriteAsync(document)
                );
                return ExitCode.Done;
            }
        );
        return command;
    }
}
