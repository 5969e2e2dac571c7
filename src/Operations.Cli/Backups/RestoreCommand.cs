using System.CommandLine;
using Operations.Cli.Database;
using Operations.Server;
using Operations.Server.Backups;

namespace Operations.Cli.Backups;

internal sealed class RestoreCommand : ICliCommand
{
    public Command Build()
    {
        var file = new Argument<FileInfo>("FILE") { Description = "A file that ops backup wrote." }.AcceptExistingOnly();
        var replace = new Option<bool>("--replace") { Description = "Throw away the data that is there." };
        var command = new Command("restore", "Puts a backup into a data folder or database, on which no server may run.") { file, replace };
        var storage = new DatabaseFlags();
        storage.AddTo(command);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                var source = parsed.GetRequiredValue(file);
                await using var bytes = source.OpenRead();
                using var backup = BackupReader.Open(bytes, source.Name);

                var folder = storage.FolderIn(parsed);
                await using var database = OpenDatabase.Claim(folder, storage.ConnectionIn(parsed));
                await database.WaitAsync();
                var options = new ServerOptions { Database = $"{database.ConnectionString};Command Timeout=0", DataFolder = folder };
                await Restoration.RunAsync(options, backup, parsed.GetValue(replace), cancellation);
                Console.WriteLine($"Restored the data as it was at {backup.Manifest.TakenAt:u}.");
                return ExitCode.Done;
            }
        );
        return command;
    }
}
