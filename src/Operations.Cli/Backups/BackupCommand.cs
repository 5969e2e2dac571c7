using System.CommandLine;
using Npgsql;
using Operations.Cli.Database;
using Operations.Roads;
using Operations.Server.Backups;

namespace Operations.Cli.Backups;

internal sealed class BackupCommand : ICliCommand
{
    public Command Build()
    {
        var file = new Argument<FileInfo>("FILE") { Description = "The backup to write. It must not exist yet." };
        var command = new Command("backup", "Copies all of a server's data into one file, whether or not the server runs.") { file };
        var storage = new DatabaseFlags();
        storage.AddTo(command);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                var target = parsed.GetRequiredValue(file);
                if (Path.Exists(target.FullName))
                {
                    throw new BadInputException($"{target} exists already. A backup never overwrites: choose another name.");
                }

                await using var database = await storage.OpenAsync(parsed);
                await WriteAsync(database.ConnectionString, target.FullName, cancellation);
                Console.WriteLine($"Wrote {target} ({new FileInfo(target.FullName).Length / 1e6:0.0} MB).");
                return ExitCode.Done;
            }
        );
        return command;
    }

    /// <summary>The file gets its name only once it is whole and on disk. It holds accounts, so only its owner may read it.</summary>
    private static async Task WriteAsync(string database, string path, CancellationToken cancellation)
    {
        var draft = $"{path}.{Environment.ProcessId}.partial";
        var opening = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            opening.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        try
        {
            await using (var file = new FileStream(draft, opening))
            {
                await using var connection = new NpgsqlConnection($"{database};Pooling=false;Command Timeout=0");
                await connection.OpenAsync(cancellation);
                await BackupWriter.WriteAsync(connection, file, cancellation);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NpgsqlException)
        {
            throw new CommandFailedException($"The backup {path} could not be written: {error.Message}", error);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
