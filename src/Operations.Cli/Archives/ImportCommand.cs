using System.CommandLine;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Operations.Cli.Database;
using Operations.Server;
using Operations.Server.Archives;

namespace Operations.Cli.Archives;

internal sealed class ImportCommand : ICliCommand
{
    public Command Build()
    {
        var file = new Argument<string>("FILE") { Description = "An archive, from ops export or from the desk." };
        var command = new Command("import", "Restores an archive as a new incident, and prints its id. The server may be running.")
        {
            file,
        };
        var storage = new DatabaseFlags();
        storage.AddTo(command);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                await using var archive = ArchiveFile.Open(parsed.GetRequiredValue(file));
                var (folder, connection) = (storage.FolderIn(parsed), storage.ConnectionIn(parsed));

                // The folder of a server that has never run gets its database now.
                await using var database = new PostgresFiles(folder).Exist
                    ? await storage.OpenAsync(parsed)
                    : OpenDatabase.Claim(folder, connection);
                await database.WaitAsync();
                await using var app = OpsServer.Build(new ServerOptions { Database = database.ConnectionString, DataFolder = folder });
                await app.Services.GetRequiredService<IDocumentStore>().Storage.ApplyAllConfiguredChangesToDatabaseAsync();
                Console.WriteLine(await app.Services.GetRequiredService<ArchiveRestorer>().RestoreAsync(archive, cancellation));
                return ExitCode.Done;
            }
        );
        return command;
    }
}
