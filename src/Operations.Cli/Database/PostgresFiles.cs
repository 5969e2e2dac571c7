using System.Globalization;
using System.Security.Cryptography;
using Npgsql;

namespace Operations.Cli.Database;

/// <summary>The embedded database's files inside a data folder.</summary>
internal sealed class PostgresFiles(string dataFolder)
{
    private const string User = "ops";
    private readonly string _folder = Path.Combine(dataFolder, "postgresql");
    private readonly Lazy<string> _programs = new(() => PostgresPrograms.Unpack(dataFolder));

    public bool Exist => Directory.Exists(Path.Combine(_folder, "cluster"));

    /// <summary>The process id and port of the server that runs on these files, or last did.</summary>
    public (int ProcessId, int Port)? Postmaster
    {
        get
        {
            var path = Path.Combine(_folder, "cluster", "postmaster.pid");
            return File.Exists(path) && File.ReadAllLines(path) is [var id, _, _, var port, ..]
                ? (int.Parse(id, CultureInfo.InvariantCulture), int.Parse(port, CultureInfo.InvariantCulture))
                : null;
        }
    }

    private string PasswordFile => Path.Combine(_folder, "password");

    /// <summary>Makes up the password of a database that is still to be created.</summary>
    public void Prepare()
    {
        DataFolder.CreatePrivate(_folder);
        if (!Exist)
        {
            using var file = new FileStream(PasswordFile, FileMode.Create);
            file.Write(System.Text.Encoding.ASCII.GetBytes(RandomNumberGenerator.GetHexString(48)));
            file.Flush(flushToDisk: true);
        }
    }

    public string ConnectionString(int port) =>
        new NpgsqlConnectionStringBuilder
        {
            Host = "127.0.0.1",
            Port = port,
            Username = User,
            Password = File.ReadAllText(PasswordFile),
            Database = "postgres",
            SslMode = SslMode.Disable,
        }.ConnectionString;

    public async Task CreateIfMissingAsync()
    {
        // Made under another name, so that an interrupted first start leaves no half database.
        var draft = Path.Combine(_folder, "draft");
        if (Directory.Exists(draft))
        {
            Directory.Delete(draft, recursive: true);
        }

        PostgresAccount.HandOver(_folder);
        if (Exist)
        {
            return;
        }

        var initdb = Command(
            "initdb",
            "draft",
            "-U",
            User,
            "-A",
            "scram-sha-256",
            $"--pwfile={Reach("password")}",
            "-E",
            "UTF8",
            "--locale=C"
        );
        if (await PostgresProcess.RunAsync(initdb) is { } failure)
        {
            throw new CommandFailedException($"The database could not be created in {_folder}:{Environment.NewLine}{failure}");
        }

        Directory.Move(draft, Path.Combine(_folder, "cluster"));
    }

    public string[] ServeCommand(int port) =>
        Command(
            "postgres",
            "cluster",
            "-p",
            port.ToString(CultureInfo.InvariantCulture),
            "-c",
            "listen_addresses=127.0.0.1",
            "-c",
            "unix_socket_directories=",
            "-c",
            "max_wal_size=256MB",
            "-c",
            "jit=off"
        );

    public string[] StopCommand() => Command("pg_ctl", "cluster", "stop", "-m", "fast");

    private string[] Command(string program, string cluster, params string[] arguments) =>
        PostgresAccount.Command(_folder, [Path.Combine(_programs.Value, program), "-D", Reach(cluster), .. arguments]);

    private string Reach(string name) => Path.Combine(PostgresAccount.Reach(_folder), name);
}
