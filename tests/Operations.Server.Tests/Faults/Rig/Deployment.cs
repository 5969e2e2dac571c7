using System.Globalization;
using Operations.Cli.Database;
using Operations.Server.Networks;

namespace Operations.Server.Tests.Faults;

/// <summary>Real processes in a folder of their own: one server with its embedded database, or several nodes that share one.</summary>
internal sealed class Deployment : IAsyncDisposable
{
    /// <summary>Its incidents run on one street of this many roads.</summary>
    public const int Roads = 30;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("ops-faults-");
    private readonly int _databasePort = EmbeddedPostgres.FreePort();
    private EmbeddedPostgres? _shared;

    /// <param name="ops">The command that stands for <c>ops</c>, given the data folder.</param>
    public Deployment(int nodes, Func<string, string[]> ops)
    {
        _shared = nodes > 1 ? EmbeddedPostgres.TryStart(_folder.FullName, _databasePort) : null;
        Nodes =
        [
            .. Enumerable.Range(0, nodes).Select(_ => new OpsProcess(ops(_folder.FullName), _folder.FullName, _shared?.ConnectionString)),
        ];
        DatabaseFolder = _folder.FullName;
    }

    public IReadOnlyList<OpsProcess> Nodes { get; }

    /// <summary>One for each node, so that every node has a planner to lose.</summary>
    public List<TestIncident> Incidents { get; } = [];

    /// <summary>The folder of the database's files, as this process reaches it.</summary>
    public string DatabaseFolder { get; set; }

    public string ConnectionString => $"{Files.ConnectionString(Files.Postmaster!.Value.Port)};Pooling=false";

    private PostgresFiles Files => new(DatabaseFolder);

    public async Task StartAsync()
    {
        await (_shared?.Ready ?? Task.CompletedTask);
        await Task.WhenAll(Nodes.Select(node => node.StartAsync()));
        var network = await TestIncident.ReadAsync<NetworkSummary>(
            Nodes[0].Http.PostAsync("/api/networks?name=street.osm", new StringContent(Street()))
        );
        foreach (var node in Nodes)
        {
            Incidents.Add(await TestIncident.OpenAsync(node.Http, network.Id));
            await Incidents[^1].ReportAsync(Ring.CutOffVillage);
        }
    }

    /// <summary>Kills PostgreSQL and all its processes at once, as a power cut would but for the disk's cache.</summary>
    public async Task KillDatabaseAsync()
    {
        var postmaster = Files.Postmaster!.Value.ProcessId;
        var children = (await File.ReadAllTextAsync($"/proc/{postmaster}/task/{postmaster}/children")).Split(
            ' ',
            StringSplitOptions.RemoveEmptyEntries
        );
        await OpsProcess.SignalAsync("KILL", children.Select(id => int.Parse(id, CultureInfo.InvariantCulture)).Prepend(postmaster));
    }

    /// <summary>Stops the shared database for as long as <paramref name="meanwhile"/> takes.</summary>
    public async Task WithoutDatabaseAsync(Func<Task> meanwhile)
    {
        await _shared!.DisposeAsync();
        _shared = null;
        try
        {
            await meanwhile();
        }
        finally
        {
            _shared = EmbeddedPostgres.TryStart(_folder.FullName, _databasePort)!;
            await _shared.Ready;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(Nodes.Select(node => node.DisposeAsync().AsTask()));
        await (_shared?.DisposeAsync() ?? ValueTask.CompletedTask);
        _folder.Delete(recursive: true);
    }

    private static string Street()
    {
        var nodes = Enumerable
            .Range(1, Roads + 1)
            .Select(id => FormattableString.Invariant($"""<node id="{id}" lat="{42 + (id / 1000m)}" lon="1.5"/>"""));
        var ways = Enumerable
            .Range(1, Roads)
            .Select(id =>
                $"""<way id="{id}"><nd ref="{id}"/><nd ref="{id + 1}"/><tag k="highway" v="secondary"/><tag k="name" v="Street {id}"/></way>"""
            );
        return $"""<osm version="0.6">{string.Concat(nodes.Concat(ways))}</osm>""";
    }
}
