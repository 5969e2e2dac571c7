using System.Collections.ObjectModel;
using System.Reflection;

namespace Operations.Server;

internal sealed record ServerOptions
{
    public const string DefaultUrls = "http://127.0.0.1:5080";

    /// <summary>A PostgreSQL connection string.</summary>
    public required string Database { get; init; }

    /// <summary>Where this node keeps the files that are its own.</summary>
    public required string DataFolder { get; init; }

    /// <summary>Separated by semicolons.</summary>
    public string Urls { get; init; } = DefaultUrls;

    /// <summary>A bearer token with every right.</summary>
    public string? AdminToken { get; init; }

    /// <summary>Other nodes may share the database.</summary>
    public bool Clustered { get; init; }

    /// <summary>Configuration values, which win over <c>OPS_</c> variables.</summary>
    public IReadOnlyDictionary<string, string?> Settings { get; init; } = ReadOnlyDictionary<string, string?>.Empty;

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>The assembly into which the endpoints' generated code was compiled. A server cannot start without it.</summary>
    public Assembly? EndpointCode { get; init; }

    /// <summary>For a server that is built only to be described.</summary>
    public static ServerOptions NeverStarted => new() { Database = "Host=unused.invalid", DataFolder = Path.GetTempPath() };
}
