using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Operations.Cli.Database;
using Operations.Roads;
using Operations.Server;
using Operations.Server.Archives;
using Operations.Server.Incidents;

namespace Operations.Cli.Archives;

internal sealed class ExportCommand : ICliCommand
{
    public Command Build()
    {
        var incident = new Argument<string>("INCIDENT") { Description = "The incident's id, or its name." };
        var file = new Argument<string>("FILE") { Description = "The archive to write; it must not exist yet." };
        var command = new Command("export", "Writes an incident to an archive. The server may be running.") { incident, file };
        var storage = new DatabaseFlags();
        storage.AddTo(command);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                var path = parsed.GetRequiredValue(file);
                await using var database = await storage.OpenAsync(parsed);
                await using var app = OpsServer.Build(
                    new ServerOptions { Database = database.ConnectionString, DataFolder = storage.FolderIn(parsed) }
                );
                var chosen = Choose(
                    await app.Services.GetRequiredService<IncidentStore>().ListAsync(cancellation),
                    parsed.GetRequiredValue(incident)
                );
                await using var archive = ArchiveFile.Open(path, FileMode.CreateNew);
                try
                {
                    await app.Services.GetRequiredService<ArchiveWriter>().WriteAsync(chosen.Id, archive, cancellation);
                    archive.Flush(flushToDisk: true);
                }
                catch
                {
                    File.Delete(path);
                    throw;
                }

                Console.WriteLine($"Wrote {chosen.Name} to {path}.");
                return ExitCode.Done;
            }
        );
        return command;
    }

    private static IncidentSummary Choose(IReadOnlyList<IncidentSummary> incidents, string wanted)
    {
        var listing = string.Concat(incidents.Select(incident => $"\n  {incident.Id}  {incident.Name}").DefaultIfEmpty(" none."));
        return incidents.Where(incident => incident.Id == wanted || incident.Name == wanted).ToList() is [var only]
            ? only
            : throw new BadInputException($"'{wanted}' is not the id or name of one incident. There are:{listing}");
    }
}
