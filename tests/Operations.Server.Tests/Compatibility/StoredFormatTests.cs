using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Npgsql;
using Operations.Server.Backups;
using Operations.Server.Incidents;
using Operations.Server.Storage;

namespace Operations.Server.Tests.Compatibility;

public sealed class StoredFormatTests(ServerFixture server)
{
    public static TheoryData<int> Formats => [.. Enumerable.Range(1, DataFormat.Current)];

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task A_database_of_every_format_opens_in_place(int format)
    {
        var options = await server.NewOptionsAsync();
        await using (var connection = new NpgsqlConnection(options.Database))
        {
            await connection.OpenAsync();
            await new NpgsqlCommand(KeptFiles.Note(format, KeptFiles.Schema), connection).RunAsync();
            using var rows = OpenBackup(format);
            await rows.LoadAsync(connection, CancellationToken.None);
        }

        await CheckServerAsync(options, format);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task A_backup_of_every_format_is_restored(int format)
    {
        var options = await server.NewOptionsAsync();
        using var backup = OpenBackup(format);

        await Restoration.RunAsync(options, backup, replace: false, CancellationToken.None);

        await CheckServerAsync(options, format);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task An_archive_of_every_format_is_restored(int format)
    {
        using var archive = new ByteArrayContent(
            await File.ReadAllBytesAsync(KeptFiles.PathOf(KeptFiles.FolderOf(format), KeptFiles.Archive))
        );

        var restored = await TestIncident.ReadAsync<IncidentCreated>(server.Http.PostAsync("/api/archives", archive));

        await CheckIncidentAsync(new TestIncident(server.Http, restored.Id, ""), format);
    }

    private static BackupReader OpenBackup(int format) =>
        BackupReader.Open(File.OpenRead(KeptFiles.PathOf(KeptFiles.FolderOf(format), KeptFiles.Backup)), "The backup");

    private static async Task CheckServerAsync(ServerOptions options, int format)
    {
        await using var own = await OwnServer.StartAsync(options);
        var incident = Assert.Single(await TestIncident.ReadAsync<IncidentSummary[]>(own.Http.GetAsync("/api/incidents")));
        await CheckIncidentAsync(new TestIncident(own.Http, incident.Id, incident.Network), format);

        using var stranger = ServerFixture.ClientOf(own.Http.BaseAddress!, token: null);
        stranger.DefaultRequestHeaders.Add("X-Requested-With", "ops");
        await stranger.PostAsJsonAsync("/auth/sign-in", FormatSample.Person);
        Assert.Equal(HttpStatusCode.OK, (await stranger.GetAsync("/api/me")).StatusCode);
    }

    private static async Task CheckIncidentAsync(TestIncident incident, int format)
    {
        foreach (var (route, then) in JsonNode.Parse(KeptFiles.Note(format, KeptFiles.Answers))!.AsObject())
        {
            Assert.Empty(Lost(route, then, await incident.GetAsync<JsonNode>(route)));
        }

        Assert.Null((await incident.SettleAsync(Ring.Blocked("r7"))).SearchFailure);
    }

    /// <summary>A later release may say more, but nothing else.</summary>
    private static IEnumerable<string> Lost(string where, JsonNode? then, JsonNode? now) =>
        (then, now) switch
        {
            (JsonObject fields, JsonObject others) => fields.SelectMany(field =>
                Lost($"{where} {field.Key}", field.Value, others[field.Key])
            ),
            (JsonArray items, JsonArray others) when items.Count == others.Count => items.SelectMany(
                (item, index) => Lost($"{where} {index}", item, others[index])
            ),
            _ => JsonNode.DeepEquals(then, now) ? [] : [$"{where} was {then?.ToJsonString()} and is {now?.ToJsonString()}"],
        };
}
