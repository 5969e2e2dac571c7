using System.IO.Compression;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Operations.Cli.Archives;
using Operations.Roads;
using Operations.Server.Archives;
using Operations.Server.Field.Photos;
using Operations.Server.Incidents;

namespace Operations.Server.Tests.Desk;

public sealed class ArchiveTests(ServerFixture server)
{
    [Fact]
    public async Task An_archive_restores_whole_on_another_server()
    {
        var incident = await server.OpenIncidentAsync();
        await incident.ReleaseAsync(await incident.SettleAsync(DeskClient.WaterForTheVillage));
        var photo = new Photo(Guid.NewGuid().ToString("N"), incident.Id, [0xFF, 0xD8, 0xFF, 0xD9]);
        await using (var session = server.Services.GetRequiredService<IDocumentStore>().LightweightSession())
        {
            session.Store(photo);
            await session.SaveChangesAsync();
        }

        var plan = await incident.SettleAsync(
            new
            {
                id = photo.Id,
                type = "RoadBlocked",
                at = new { lat = 0, lon = 0 },
                note = "=انهيار",
                photo = photo.Id,
            }
        );
        var archive = await incident.Http.GetByteArrayAsync($"{incident.Path}/archive");

        await using var other = await OwnServer.StartAsync(await server.NewOptionsAsync());
        var http = other.Http;
        var copy = incident with { Http = http, Id = (await TestIncident.ReadAsync<IncidentCreated>(RestoreAsync(http, archive))).Id };
        foreach (
            var route in Enumerable
                .Range(1, plan.Version)
                .Select(version => $"/plan?version={version}")
                .Concat(["/situation", "/orders", "/timeline"])
        )
        {
            Assert.Equal(await incident.PageAsync(route), await copy.PageAsync(route));
        }

        Assert.True(
            JsonNode.DeepEquals(
                JsonNode.Parse(await incident.PageAsync("/events?whole=true")),
                JsonNode.Parse(await copy.PageAsync("/events?whole=true"))
            )
        );
        Assert.Equal(photo.Jpeg, await http.GetByteArrayAsync($"{copy.Path}/photos/{photo.Id}"));
        Assert.True((await copy.SettleAsync(Ring.Blocked("r2"))).Version > plan.Version);
    }

    [Fact]
    public async Task A_file_that_is_cut_short_altered_too_new_or_senseless_is_refused_with_the_cause()
    {
        var incident = await server.OpenIncidentAsync();
        await incident.SettleAsync(Ring.CutOffVillage);
        var archive = await incident.Http.GetByteArrayAsync($"{incident.Path}/archive");
        Task IsRefusedAsync(byte[] file, string cause) => RestoreAsync(server.Http, file).IsRefusedAsync(HttpStatusCode.BadRequest, cause);

        await IsRefusedAsync([], "not a whole archive");
        await IsRefusedAsync(archive[..^100], "not a whole archive");
        await IsRefusedAsync([.. archive[..60], (byte)~archive[60], .. archive[61..]], "checksum");
        await IsRefusedAsync(Edited(archive, ArchiveManifest.Entry, "\"version\":1", "\"version\":2"), "format version 2");
        await IsRefusedAsync(Edited(archive, ArchiveManifest.EventsEntry, "\"r6\"", "\"r600\""), "event 6 names a road");
        await IsRefusedAsync(Edited(archive, ArchiveManifest.PlansEntry, "\"r0\"", "\"r600\""), "does not fit");
    }

    [Fact]
    public async Task The_command_line_imports_an_archive_into_an_empty_database_exports_it_again_and_replays_it()
    {
        var incident = await server.OpenIncidentAsync();
        var plan = await incident.SettleAsync(Ring.CutOffVillage);
        var (folder, database) = (server.NewFolder(), await server.Postgres.CreateDatabaseAsync());
        var (first, second) = (Path.Combine(folder, "first.zip"), Path.Combine(folder, "second.zip"));
        await File.WriteAllBytesAsync(first, await incident.Http.GetByteArrayAsync($"{incident.Path}/archive"));
        Task<int> RunAsync(Cli.ICliCommand verb, params string[] arguments) =>
            verb.Build()
                .Parse([.. arguments, "--data", folder, "--database", database])
                .InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });

        Assert.Equal(0, await RunAsync(new ImportCommand(), first));
        Assert.Equal(0, await RunAsync(new ExportCommand(), "Test", second));
        await Assert.ThrowsAsync<BadInputException>(() => RunAsync(new ExportCommand(), "Test", second));

        await using var file = File.OpenRead(second);
        using var archive = new ArchiveReader(file);
        var text = MomentText.Of(ReplayCommand.MomentIn(archive, at: null, plan.BasedOnSequence), archive.Ledger);
        Assert.Contains($"Plan {plan.Version}, settled", text);
        Assert.Contains("crew: clear Ring Road 1 (r1)", text);
    }

    private static Task<HttpResponseMessage> RestoreAsync(HttpClient http, byte[] file) =>
        http.PostAsync("/api/archives", new ByteArrayContent(file));

    /// <summary>With the checksum set right, as a careless tool would leave it.</summary>
    private static byte[] Edited(byte[] archive, string name, string text, string replacement)
    {
        using var file = new MemoryStream();
        file.Write(archive);
        using (var zip = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            var (before, after) = Rewrite(zip, name, text, replacement);
            Rewrite(
                zip,
                ArchiveManifest.Entry,
                Convert.ToHexStringLower(SHA256.HashData(before)),
                Convert.ToHexStringLower(SHA256.HashData(after))
            );
        }

        return file.ToArray();
    }

    private static (byte[] Before, byte[] After) Rewrite(ZipArchive zip, string name, string text, string replacement)
    {
        using var entry = zip.GetEntry(name)!.Open();
        var before = new byte[entry.Length];
        entry.ReadExactly(before);
        var (buffer, packed) = (new byte[1 << 20], name.EndsWith(".br", StringComparison.Ordinal));
        var plain = packed && BrotliDecoder.TryDecompress(before, buffer, out var length) ? buffer[..length] : before;
        var edited = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(plain).Replace(text, replacement, StringComparison.Ordinal));
        var after = packed && BrotliEncoder.TryCompress(edited, buffer, out length) ? buffer[..length] : edited;
        entry.SetLength(0);
        entry.Write(after);
        return (before, after);
    }
}
