using System.Text.Json;
using Operations.Incidents;
using Operations.Planning.Plans;

namespace Operations.Server.Plans;

/// <summary>One version of a plan, in whichever of its forms is asked for. Racing threads may both make a form; they make the same.</summary>
internal sealed class StoredPlan(int version, DateTimeOffset storedAt, JsonPiece[] pieces)
{
    private byte[]? _json;
    private Plan? _plan;

    public int Version { get; } = version;

    public DateTimeOffset StoredAt { get; } = storedAt;

    public JsonPiece[] Pieces { get; } = pieces;

    /// <summary>Byte for byte as it was published.</summary>
    public byte[] Json => _json ??= JsonPieces.Join(Pieces);

    public Plan Plan => _plan ??= JsonSerializer.Deserialize<Plan>(Json, OpsJson.Options)!;

    public PublishedPlan Published => new(Plan, StoredAt);

    public static StoredPlan Of(Plan plan, DateTimeOffset storedAt)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(plan, OpsJson.Options);
        // The database keeps microseconds, and every node must tell the same time.
        var asStored = storedAt.ToUniversalTime().AddTicks(-(storedAt.Ticks % TimeSpan.TicksPerMicrosecond));
        return new StoredPlan(plan.Version, asStored, JsonPieces.Cut(json)) { _json = json, _plan = plan };
    }
}
