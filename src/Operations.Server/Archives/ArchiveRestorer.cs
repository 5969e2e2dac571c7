using Marten;
using Operations.Incidents.Events;
using Operations.Roads;
using Operations.Server.Field.Photos;
using Operations.Server.Incidents;
using Operations.Server.Networks;

namespace Operations.Server.Archives;

/// <summary>Stores an archive as a new incident, with its sequences and versions as they were.</summary>
internal sealed class ArchiveRestorer(IncidentStore incidents, NetworkStore networks, IDocumentStore store)
{
    public async Task<string> RestoreAsync(Stream file, CancellationToken cancel)
    {
        using var archive = await Task.Factory.StartNew(
            () => new ArchiveReader(file),
            cancel,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        var (ledger, manifest) = (archive.Ledger, archive.Manifest);
        var photos = archive
            .Photos()
            .Select(photo =>
                photo.Jpeg is [0xFF, 0xD8, ..] ? photo.Id : throw new BadInputException($"The archive's photo {photo.Id} is no JPEG.")
            );
        var wanted = photos.Intersect(ledger.Through(ledger.Sequence).Select(entry => entry.Photo)).ToHashSet();

        // A network that is here already keeps the name that it has here.
        var known = await networks.FindAsync(ledger.Settings.Network, cancel);
        var network = await networks.AddAsync(
            known?.Name ?? manifest.NetworkName,
            ledger.Network,
            known?.Warnings ?? manifest.NetworkWarnings,
            cancel
        );
        IncidentEvent[] events = [(IncidentOpened)ledger[1] with { Network = network.Id }, .. ledger.Through(ledger.Sequence).Skip(1)];
        var id = await incidents.CreateAsync(events, archive.Plans().ToAsyncEnumerable(), cancel);
        foreach (var photo in archive.Photos().Where(photo => wanted.Contains(photo.Id)))
        {
            await using var session = store.LightweightSession();
            if (!await session.CheckExistsAsync<Photo>(photo.Id, CancellationToken.None))
            {
                session.Store(new Photo(photo.Id, id, photo.Jpeg));
                await session.SaveChangesAsync(CancellationToken.None);
            }
        }

        return id;
    }
}
