using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using Marten;
using Operations.Incidents;
using Operations.Incidents.Events;
using Operations.Server.Field.Photos;
using Operations.Server.Incidents;
using Operations.Server.Networks;
using Operations.Server.Plans;

namespace Operations.Server.Archives;

/// <summary>Writes an incident as one zip file: its network, events, plans and photos.</summary>
internal sealed class ArchiveWriter(IncidentStore incidents, NetworkStore networks, PlanStore plans, IDocumentStore store)
{
    public async Task WriteAsync(string id, Stream file, CancellationToken cancel)
    {
        var ledger = (await incidents.GetAsync(id, cancel)).Ledger;
        var events = ledger.Through(ledger.Sequence);
        var network = await networks.SummaryAsync(ledger.Settings.Network, cancel);
        var hashes = new Dictionary<string, string>();
        await using var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);

        async Task AddAsync(string name, Func<Stream, Task> write)
        {
            using var hash = SHA256.Create();
            await using (
                var entry = new CryptoStream(zip.CreateEntry(name, CompressionLevel.NoCompression).Open(), hash, CryptoStreamMode.Write)
            )
            {
                await write(entry);
            }

            hashes[name] = Convert.ToHexStringLower(hash.Hash!);
        }

        // The incident goes on meanwhile, and a plan for an event that is not in the archive would make no sense.
        var coveredPlans = plans.ReadAllAsync(id, cancel).TakeWhile(published => published.Plan.BasedOnSequence <= events.Count);
        await AddAsync(ArchiveManifest.NetworkEntry, async entry =>
            await entry.WriteAsync(await networks.BytesAsync(network.Id, cancel), cancel)
        );
        await AddAsync(ArchiveManifest.EventsEntry, entry => WriteLinesAsync(entry, events.ToAsyncEnumerable(), cancel));
        await AddAsync(ArchiveManifest.PlansEntry, entry => WriteLinesAsync(entry, coveredPlans, cancel));
        await AddAsync(ArchiveManifest.PhotosEntry, entry => WriteLinesAsync(entry, PhotosOf(events), cancel));
        await using var manifest = zip.CreateEntry(ArchiveManifest.Entry).Open();
        JsonSerializer.Serialize(
            manifest,
            new ArchiveManifest(ArchiveManifest.ThisFormat, ArchiveManifest.ThisVersion, network.Name, network.Warnings, hashes),
            OpsJson.Options
        );
    }

    private static async Task WriteLinesAsync<T>(Stream entry, IAsyncEnumerable<T> items, CancellationToken cancel)
    {
        await using var lines = new BrotliStream(entry, new BrotliCompressionOptions { Quality = 4 }, leaveOpen: true);
        await foreach (var item in items.WithCancellation(cancel))
        {
            lines.Write([.. JsonSerializer.SerializeToUtf8Bytes(item, OpsJson.Options), (byte)'\n']);
        }
    }

    private async IAsyncEnumerable<ArchivedPhoto> PhotosOf(IEnumerable<IncidentEvent> events)
    {
        foreach (var id in events.Select(entry => entry.Photo).OfType<string>().Distinct())
        {
            await using var session = store.QuerySession();
            if (await session.LoadAsync<Photo>(id) is { } photo)
            {
                yield return new ArchivedPhoto(id, photo.Jpeg);
            }
        }
    }
}
