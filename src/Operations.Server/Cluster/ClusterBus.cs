using System.Collections.Concurrent;
using Npgsql;
using Operations.Server.Storage;

namespace Operations.Server.Cluster;

/// <summary>Short messages to the other nodes, by PostgreSQL notifications. Those sent while a node is cut off never reach it.</summary>
internal sealed class ClusterBus(NpgsqlDataSource database, ThisNode node, ServerOptions options)
{
    public const string Channel = "ops";

    private readonly ConcurrentDictionary<string, Action<string>> _handlers = new();

    /// <summary>Messages may have been missed.</summary>
    public event Action? Reconnected;

    /// <summary>The handler must return at once.</summary>
    public void Subscribe(string topic, Action<string> handler) => _handlers.AddOrUpdate(topic, handler, (_, others) => others + handler);

    public Task PublishAsync(string topic, string text) =>
        options.Clustered
            ? database.CreateCommand("select pg_notify($1, $2)").With(Channel, $"{node.Id} {topic} {text}").RunAsync()
            : Task.CompletedTask;

    public void Deliver(string payload)
    {
        if (payload.Split(' ', 3) is [var sender, var topic, var text] && sender != node.Id.ToString())
        {
            _handlers.GetValueOrDefault(topic)?.Invoke(text);
        }
    }

    public void AnnounceReconnection() => Reconnected?.Invoke();
}
