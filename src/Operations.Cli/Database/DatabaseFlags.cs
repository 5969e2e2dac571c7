using System.CommandLine;
using Npgsql;
using Operations.Roads;

namespace Operations.Cli.Database;

/// <summary>The flags by which every command finds its data.</summary>
internal sealed class DatabaseFlags
{
    public Option<string> Data { get; } =
        new("--data") { Description = $"The data folder. [default: {DataFolder.Default}]", HelpName = "DIR" };

    public Option<string> Database { get; } =
        new("--database")
        {
            Description = "A PostgreSQL connection string, in place of the embedded database. OPS_DATABASE does the same.",
            HelpName = "CONNECTION",
        };

    public void AddTo(Command command)
    {
        command.Options.Add(Data);
        command.Options.Add(Database);
    }

    public string FolderIn(ParseResult parsed, string? defaultFolder = null) =>
        parsed.GetValue(Data) is ""
            ? throw new BadInputException("--data names no folder.")
            : Path.GetFullPath(parsed.GetValue(Data) ?? defaultFolder ?? DataFolder.Default);

    /// <summary>Null for the embedded database.</summary>
    public string? ConnectionIn(ParseResult parsed)
    {
        var connection = parsed.GetValue(Database) ?? Environment.GetEnvironmentVariable("OPS_DATABASE");
        try
        {
            return string.IsNullOrEmpty(connection) ? null
                : new NpgsqlConnectionStringBuilder(connection) is { Host: not null } ? connection
                : throw new ArgumentException("No host.");
        }
        catch (ArgumentException)
        {
            // The text is not repeated: it may hold a password.
            throw new BadInputException(
                "--database takes a connection string such as \"Host=localhost;Database=ops;Username=ops;Password=...\"."
            );
        }
    }

    /// <summary>Reaches the database for a command other than <c>serve</c>, whether or not a server runs on it.</summary>
    public Task<OpenDatabase> OpenAsync(ParseResult parsed) => OpenDatabase.JoinAsync(FolderIn(parsed), ConnectionIn(parsed));
}
