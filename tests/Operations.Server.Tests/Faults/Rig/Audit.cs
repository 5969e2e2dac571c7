using System.Text.Json;
using System.Text.Json.Nodes;
using Npgsql;
using Operations.Incidents;
using Operations.Incidents.Events;
using Operations.Incidents.Ledger;
using Operations.Roads;
using Operations.Server.Storage;

namespace Operations.Server.Tests.Faults;

/// <summary>Judges an incident by the rows in its database, which it reads by itself.</summary>
internal static class Audit
{
    /// <summary>Names everything that is wrong once the senders have stopped; nothing, when all is well.</summary>
    public static async Task<List<string>> FindingsAsync(Deployment deployment, Senders senders)
    {
        await senders.DisposeAsync();
        var findings = senders.WrongAnswers.Distinct().ToList();
        foreach (var incident in deployment.Incidents)
        {
            var promised = senders
                .Acknowledged.Where(entry => entry.Key.Incident == incident.Id)
                .ToDictionary(entry => entry.Key.Report, entry => entry.Value);
            var views = deployment.Nodes.Select(node => incident with { Http = node.Http }).ToList();
            findings.AddRange(await FindingsAsync(deployment.ConnectionString, views, promised));
        }

        return findings;
    }

    /// <param name="views">The same incident through each node.</param>
    /// <param name="promised">The sequence with which each report was acknowledged.</param>
    public static async Task<List<string>> FindingsAsync(
        string connection,
        IReadOnlyList<TestIncident> views,
        IReadOnlyDictionary<string, long> promised
    )
    {
        // This report queues behind any whose sender has given up waiting, and its plan shows that planning has resumed.
        foreach (var view in views)
        {
            await view.PlanAsync((await Patience.UntilAsync(() => view.ReportAsync(Ring.Blocked("r0")))).Sequence, settled: false);
        }

        await using var database = NpgsqlDataSource.Create(connection);
        var ledger = await FoldAsync(database, views[0]);
        var events = ledger.Through(ledger.Sequence);
        List<string> findings =
        [
            .. promised
                .Where(report => ledger.SequenceOf(report.Key) != report.Value)
                .Select(report => $"Report {report.Key} is not at sequence {report.Value}."),
            .. events
                .CountBy(entry => entry.Id)
                .Where(count => count.Value > 1)
                .Select(count => $"Report {count.Key} is stored {count.Value} times."),
        ];

        var fresh = JsonSerializer.SerializeToNode(ledger.Current(DateTimeOffset.UtcNow), OpsJson.Options);
        foreach (var view in views)
        {
            if (!JsonNode.DeepEquals(fresh, await view.GetAsync<JsonNode>($"/situation?sequence={ledger.Sequence}")))
            {
                findings.Add($"The situation at {view.Http.BaseAddress} differs from a fresh fold of the log.");
            }
        }

        var plans = await database
            .CreateCommand("select version, based_on from ops.plans where incident = $1 order by version")
            .With(views[0].Id)
            .ListAsync(row => (Version: row.GetInt32(0), BasedOn: row.GetInt64(1)));
        findings.AddRange(
            plans
                .Zip(plans.Skip(1))
                .Where(pair => pair.Second.Version != pair.First.Version + 1 || pair.Second.BasedOn < pair.First.BasedOn)
                .Select(pair => $"Plan {pair.Second} follows plan {pair.First}.")
        );
        return findings;
    }

    private static async Task<IncidentLedger> FoldAsync(NpgsqlDataSource database, TestIncident incident)
    {
        var network = await database
            .CreateCommand("select body from ops.network_files where id = $1")
            .With(incident.Network)
            .ListAsync(row => RoadNetworkCodec.Decode(row.GetFieldValue<byte[]>(0)));
        var ledger = new IncidentLedger(network[0]);
        ledger.Append(
            await database
                .CreateCommand(
                    "select (data || jsonb_build_object('type', type))::text from ops.mt_events where stream_id = $1 order by version"
                )
                .With(incident.Id)
                .ListAsync(row => JsonSerializer.Deserialize<IncidentEvent>(row.GetString(0), OpsJson.Options)!)
        );
        return ledger;
    }
}
