namespace Operations.Server.Archives;

/// <summary>
/// The table of contents of an archive. This layout is stored: a change that older programs cannot read takes a new version.
/// </summary>
/// <param name="Sha256">Of every other entry as it lies in the zip file, by name.</param>
internal sealed record ArchiveManifest(
    string Format,
    int Version,
    string NetworkName,
    IReadOnlyList<string> NetworkWarnings,
    IReadOnlyDictionary<string, string> Sha256
)
{
    public const string ThisFormat = "operations-archive";
    public const int ThisVersion = 1;

    public const string Entry = "manifest.json";
    public const string NetworkEntry = "network.bin";

    /// <summary>JSON lines under Brotli, whose window is wide enough to see that a plan repeats the one before.</summary>
    public const string EventsEntry = "events.jsonl.br";
    public const string PlansEntry = "plans.jsonl.br";
    public const string PhotosEntry = "photos.jsonl.br";
}

internal sealed record ArchivedPhoto(string Id, byte[] Jpeg);
