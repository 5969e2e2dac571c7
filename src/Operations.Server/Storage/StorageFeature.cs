using System.Text.Json;
using JasperFx.Events;
using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Operations.Incidents;
using Operations.Server.Cluster;
using Weasel.Core;
using Wolverine.Marten;

namespace Operations.Server.Storage;

internal sealed class StorageFeature : IServerFeature
{
    /// <summary>Holds everything that a backup must keep.</summary>
    public const string Schema = "ops";

    /// <summary>Wolverine's list of nodes and agents, which is rebuilt at every start.</summary>
    public const string ClusterSchema = "ops_cluster";

    public int Order => -2000;

    public void AddServices(WebApplicationBuilder builder, ServerOptions options)
    {
        builder.Services.AddSingleton(services =>
            NpgsqlDataSource.Create(WithDefaults(options.Database, services.GetRequiredService<ThisNode>()))
        );
        builder
            .Services.AddMarten(services =>
            {
                var store = new StoreOptions();
                store.Connection(services.GetRequiredService<NpgsqlDataSource>());
                foreach (var feature in services.GetServices<IServerFeature>())
                {
                    feature.ConfigureStore(store);
                }

                return store;
            })
            .UseLightweightSessions()
            .ApplyAllDatabaseChangesOnStartup()
            .IntegrateWithWolverine(wolverine => wolverine.MessageStorageSchemaName = ClusterSchema);
    }

    public void ConfigureStore(StoreOptions store)
    {
        store.DatabaseSchemaName = Schema;
        store.UseSystemTextJsonForSerialization(OpsJson.Configure(new JsonSerializerOptions()), EnumStorage.AsString, Casing.CamelCase);
        store.Events.StreamIdentity = StreamIdentity.AsString;
        foreach (var (name, type) in StoredEvents.Types)
        {
            store.Events.MapEventType(type, name);
        }
    }

    /// <summary>Fills in what the operator's connection string leaves open.</summary>
    private static string WithDefaults(string connection, ThisNode node)
    {
        var settings = new NpgsqlConnectionStringBuilder(connection) { ApplicationName = node.ConnectionName };
        // Several nodes must fit into PostgreSQL's default of 100 connections.
        (string Key, object Value)[] defaults = [("Maximum Pool Size", 24), ("Timeout", 10), ("Max Auto Prepare", 64)];
        foreach (var (key, value) in defaults.Where(entry => !settings.ShouldSerialize(entry.Key)))
        {
            settings[key] = value;
        }

        return settings.ConnectionString;
    }
}
