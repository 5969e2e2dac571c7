using System.IO.Compression;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Operations.Cli.Serve;
using Operations.Roads;
using Operations.Server.Backups;
using Operations.Server.Storage;

namespace Operations.Server.Tests.Backups;

public sealed class BackupTests(ServerFixture server)
{
    [Fact]
    public async Task A_backup_goes_into_an_empty_database_but_over_data_only_when_asked_and_never_under_a_running_server()
    {
        var incident = await server.OpenIncidentAsync();
        await incident.ReportAsync(
            new
            {
                type = "SiteReported",
                site = "pal",
                kind = "settlement",
                node = "n2",
                name = "tab\t back\\slash\r\n\\. طريق 🚧",
            }
        );
        using var backup = BackupReader.Open(await TakeAsync(), "backup.zip");
        var target = await server.NewOptionsAsync();

        await Restoration.RunAsync(target, backup, replace: false, CancellationToken.None);

        await IsRefusedAsync(() => Restoration.RunAsync(target, backup, replace: false, CancellationToken.None), "--replace");
        await using var restored = await OwnServer.StartAsync(target);
        Assert.Equal((await incident.SituationAsync()).Sites, (await (incident with { Http = restored.Http }).SituationAsync()).Sites);
        await IsRefusedAsync(() => Restoration.RunAsync(target, backup, replace: true, CancellationToken.None), "Stop every node");
    }

    [Theory]
    [InlineData("tables/mt_events.tsv", "checksum")]
    [InlineData(BackupManifest.EntryName, "later release")]
    public async Task A_backup_that_is_altered_or_of_a_later_format_is_refused(string entry, string cause)
    {
        var file = await TakeAsync();
        await using (var zip = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            JsonNode manifest;
            await using (var stored = zip.GetEntry(BackupManifest.EntryName)!.Open())
            {
                manifest = (await JsonNode.ParseAsync(stored))!;
            }

            manifest["format"] = DataFormat.Current + 1;
            zip.GetEntry(entry)?.Delete();
            await using var writer = new StreamWriter(zip.CreateEntry(entry).Open());
            await writer.WriteAsync(manifest.ToJsonString());
        }

        await IsRefusedAsync(() => Task.FromResult(BackupReader.Open(file, "backup.zip")), cause);
    }

    [Fact]
    public async Task Half_a_backup_is_refused()
    {
        var file = await TakeAsync();
        file.SetLength(file.Length / 2);
        await IsRefusedAsync(() => Task.FromResult(BackupReader.Open(file, "backup.zip")), "backup.zip is not a whole backup");
    }

    [Fact]
    public async Task A_database_of_a_later_format_is_left_untouched()
    {
        var options = await server.NewOptionsAsync();
        await using var database = NpgsqlDataSource.Create(options.Database);
        await database
            .CreateCommand($"create schema ops; create table ops.format as select {DataFormat.Current + 1} as version")
            .RunAsync();

        await IsRefusedAsync(() => RunningServer.StartAsync(options), "later release");

        Assert.Equal(
            ["format"],
            await database
                .CreateCommand("select tablename::text from pg_tables where schemaname like 'ops%'")
                .ListAsync(row => row.GetString(0))
        );
    }

    private static async Task IsRefusedAsync(Func<Task> attempt, string cause) =>
        Assert.Contains(cause, (await Assert.ThrowsAsync<BadInputException>(attempt)).Message, StringComparison.Ordinal);

    private async Task<MemoryStream> TakeAsync()
    {
        var file = new MemoryStream();
        await using var connection = await server.Services.GetRequiredService<NpgsqlDataSource>().OpenConnectionAsync();
        await BackupWriter.WriteAsync(connection, file, CancellationToken.None);
        return file;
    }
}
