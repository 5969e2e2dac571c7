using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using Operations.Incidents;
using Operations.Incidents.Events;
using Operations.Incidents.Intake;
using Operations.Incidents.Ledger;
using Operations.Roads;
using Operations.Server.Plans;

namespace Operations.Server.Archives;

/// <summary>Reads an archive, and refuses one that is damaged or makes no sense before anything is stored.</summary>
internal sealed class ArchiveReader : IDisposable
{
    public const long MostBytes = 2L << 30;

    private const int MostLineBytes = 64 << 20;
    private const long MostEventBytes = 2L << 30;
    private const long MostPlanBytes = 64L << 30;

    private static readonly JsonSerializerOptions Strict = new(OpsJson.Options) { RespectNullableAnnotations = true };

    private readonly ZipArchive _zip;

    /// <param name="file">Must be seekable.</param>
    public ArchiveReader(Stream file)
    {
        _zip = Reading("the file", () => new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true));
        var manifest = Reading(ArchiveManifest.Entry, () => JsonElement.Parse(BytesOf(ArchiveManifest.Entry, mostBytes: 1 << 20)));
        var (format, version) = Reading(ArchiveManifest.Entry, () =>
            (manifest.GetProperty("format").GetString(), manifest.GetProperty("version").GetInt32())
        );
        if (format != ArchiveManifest.ThisFormat || version is < 1 or > ArchiveManifest.ThisVersion)
        {
            throw new BadInputException(
                format == ArchiveManifest.ThisFormat
                    ? $"The archive has format version {version}, and this release reads up to {ArchiveManifest.ThisVersion}. Use a newer release."
                    : "The file is not an incident's archive."
            );
        }

        Manifest = Reading(ArchiveManifest.Entry, () => Parse<ArchiveManifest>(manifest));
        Array.ForEach(
            [ArchiveManifest.NetworkEntry, ArchiveManifest.EventsEntry, ArchiveManifest.PlansEntry, ArchiveManifest.PhotosEntry],
            Verify
        );
        Ledger = new IncidentLedger(
            RoadNetworkCodec.Decode(Reading(ArchiveManifest.NetworkEntry, () => BytesOf(ArchiveManifest.NetworkEntry, 1 << 30)))
        );
        foreach (var entry in Lines<IncidentEvent>(ArchiveManifest.EventsEntry, MostEventBytes))
        {
            Ledger.Append(
                ArchivedEvents.FaultOf(entry, Ledger) is { } fault
                    ? throw Damaged(ArchiveManifest.EventsEntry, $"event {Ledger.Sequence + 1} {fault}")
                    : entry
            );
        }

        Reading(ArchiveManifest.EventsEntry, () => Ledger.Current(Ledger.KnownAt(Ledger.Sequence)));
    }

    public ArchiveManifest Manifest { get; }

    public IncidentLedger Ledger { get; }

    public IEnumerable<ArchivedPhoto> Photos() => Lines<ArchivedPhoto>(ArchiveManifest.PhotosEntry, MostBytes);

    public IEnumerable<PublishedPlan> Plans()
    {
        var (version, sequence) = (0, 1L);
        foreach (var published in Lines<PublishedPlan>(ArchiveManifest.PlansEntry, MostPlanBytes))
        {
            var plan = published.Plan;
            if (
                plan.Version <= version
                || plan.BasedOnSequence < sequence
                || plan.BasedOnSequence > Ledger.Sequence
                || !plan.Units.All(unit => unit is not null && ArchivedEvents.Fit(unit.Steps, Ledger.Network))
            )
            {
                throw Damaged(
                    ArchiveManifest.PlansEntry,
                    $"plan {plan.Version} does not fit the network, the events or the plan before it"
                );
            }

            (version, sequence) = (plan.Version, plan.BasedOnSequence);
            yield return published;
        }
    }

    public void Dispose() => _zip.Dispose();

    private static BadInputException Damaged(string part, string fault, Exception? cause = null) =>
        new($"The file is not a whole archive of an incident: {part}: {fault.TrimEnd('.')}.", cause);

    private static T Reading<T>(string part, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (BadInputException or OutOfMemoryException or OperationCanceledException))
        {
            throw Damaged(part, error.Message, error);
        }
    }

    private static T Parse<T>(JsonElement json) =>
        (StorableJson.IsStorable(json) ? json.Deserialize<T>(Strict) : default)
        ?? throw new JsonException("it holds a value that cannot be stored");

    private ZipArchiveEntry Entry(string name) => _zip.GetEntry(name) ?? throw Damaged(name, "it is missing");

    private byte[] BytesOf(string name, int mostBytes)
    {
        var bytes = new byte[Entry(name).Length <= mostBytes ? Entry(name).Length : throw Damaged(name, "it is too large")];
        using var entry = Entry(name).Open();
        entry.ReadExactly(bytes);
        return bytes;
    }

    private void Verify(string name)
    {
        using var entry = Reading(name, () =>
            Entry(name).Length <= MostBytes ? Entry(name).Open() : throw Damaged(name, "it is too large")
        );
        if (Reading(name, () => Convert.ToHexStringLower(SHA256.HashData(entry))) != Manifest.Sha256.GetValueOrDefault(name))
        {
            throw Damaged(name, "its checksum is wrong");
        }
    }

    private IEnumerable<T> Lines<T>(string name, long mostBytes)
    {
        using var lines = new BrotliStream(Entry(name).Open(), CompressionMode.Decompress);
        var (buffer, filled, total) = (new byte[1 << 16], 0, 0L);
        while (Reading(name, () => lines.Read(buffer.AsSpan(filled))) is > 0 and var read)
        {
            var (start, unsearched) = (0, filled);
            (filled, total) = (filled + read, total + read);
            while (Array.IndexOf(buffer, (byte)'\n', unsearched, filled - unsearched) is >= 0 and var end)
            {
                yield return Reading(name, () => Parse<T>(JsonElement.Parse(buffer.AsSpan(start..end))));
                start = unsearched = end + 1;
            }

            buffer.AsSpan(start..filled).CopyTo(buffer);
            filled -= start;
            if (filled >= MostLineBytes || total > mostBytes)
            {
                throw Damaged(name, "it is too large");
            }

            Array.Resize(ref buffer, filled == buffer.Length ? 2 * filled : buffer.Length);
        }

        if (filled > 0)
        {
            throw Damaged(name, "its last line is cut short");
        }
    }
}
