using System.Collections.Frozen;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Npgsql;
using Operations.Incidents;
using Operations.Incidents.Events;

namespace Operations.Server.Storage;

/// <summary>Reads a stream's events from Marten's table without their metadata, which would take most of a restart's time.</summary>
internal static class StoredEvents
{
    private const string After =
        $"select type, data from {StorageFeature.Schema}.mt_events where stream_id = $1 and version > $2 order by version";

    /// <summary>By the names under which they are stored.</summary>
    public static FrozenDictionary<string, Type> Types { get; } =
        typeof(IncidentEvent)
            .GetCustomAttributes<JsonDerivedTypeAttribute>()
            .ToFrozenDictionary(kind => (string)kind.TypeDiscriminator!, kind => kind.DerivedType);

    /// <summary>One query sees whole transactions only, so no array of reports is ever read by half.</summary>
    public static Task<List<IncidentEvent>> ReadAsync(
        NpgsqlConnection connection,
        string incident,
        long after,
        CancellationToken cancellation
    ) =>
        new NpgsqlCommand(After, connection)
            .With(incident, after)
            .ListAsync(
                row => (IncidentEvent)JsonSerializer.Deserialize(row.GetFieldValue<byte[]>(1), Types[row.GetString(0)], OpsJson.Options)!,
                cancellation
            );
}
