namespace Operations.Server.Cluster;

/// <summary>This process among those that share the database.</summary>
internal sealed record ThisNode(Guid Id)
{
    public const string ConnectionPrefix = "ops ";

    /// <summary>Marks its connections, so that other nodes can see that it has died, or cut it off when it hangs.</summary>
    public string ConnectionName => $"{ConnectionPrefix}{Id}";
}
