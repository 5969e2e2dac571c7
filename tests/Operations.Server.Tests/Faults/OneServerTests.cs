using System.Net.Sockets;
using Npgsql;
using Operations.Cli.Database;
using Operations.Server.Reports;
using Operations.Server.Storage;

namespace Operations.Server.Tests.Faults;

public sealed class OneServerTests(OneServer processes, ServerFixture fixture) : IClassFixture<OneServer>
{
    private Deployment Deployment => processes.Deployment;

    private OpsProcess Server => Deployment.Nodes[0];

    [Fact]
    public async Task A_report_resent_four_times_two_at_once_and_one_after_a_kill_is_one_event_with_one_sequence()
    {
        var report = new
        {
            id = "answer-was-lost",
            type = "RoadClosed",
            road = "r20",
        };
        var incident = Deployment.Incidents[0];
        List<ReportsAnswer> answers = [await incident.ReportAsync(report), await incident.ReportAsync(report)];
        answers.AddRange(await Task.WhenAll(incident.ReportAsync(report), incident.ReportAsync(report)));

        await RealProcesses.SurviveAsync(Deployment, Deployment.KillServerAsync);
        answers.Add(await incident.ReportAsync(report));

        var results = answers.Select(answer => answer.Results[0]).ToList();
        Assert.Equal([ReportStatus.Accepted, .. Enumerable.Repeat(ReportStatus.Duplicate, 4)], results.Select(result => result.Status));
        Assert.Single(results.DistinctBy(result => result.Sequence));
    }

    [Fact]
    public Task The_embedded_database_is_killed_in_mid_stream() => RealProcesses.SurviveAsync(Deployment, Deployment.CrashDatabaseAsync);

    [Fact]
    public Task Writers_race_one_rolls_back_one_stays_open_and_PostgreSQL_restarts() => RealProcesses.SurviveAsync(Deployment, async () =>
        {
            await using var rolledBack = await BeginWritingAsync(Deployment.Incidents[0].Id);
            await new NpgsqlCommand("rollback", rolledBack).RunAsync();

            // The open writer holds a number of the store's global sequence while later ones are committed.
            var other = await TestIncident.OpenAsync(Server.Http, Deployment.Incidents[0].Network);
            await using var lingering = await BeginWritingAsync(other.Id);
            await Deployment
                .Incidents[0]
                .PlanAsync((await Deployment.Incidents[0].ReportAsync(Ring.Blocked("r3"))).Sequence, settled: false);
            var queued = other.ReportAsync(Ring.Blocked("r4"));
            await new NpgsqlCommand("commit", lingering).RunAsync();
            Assert.Equal(3, (await queued).Sequence);

            await using var cutShort = await BeginWritingAsync(Deployment.Incidents[0].Id);
            await Deployment.CrashDatabaseAsync();
            Assert.Empty(
                await Audit.FindingsAsync(Deployment.ConnectionString, [other], new Dictionary<string, long> { ["outsider"] = 2 })
            );
            Assert.DoesNotContain((await Deployment.Incidents[0].SituationAsync()).Stocks, stock => stock.Site == "outside");
        });

    [Fact]
    public async Task A_second_server_on_the_same_data_is_told_so()
    {
        var (status, errors) = await OpsProcess.RunAsync([
            .. OpsProcess.Built,
            "serve",
            "--urls",
            "http://127.0.0.1:0",
            "--data",
            Server.DataFolder,
        ]);
        Assert.Equal(
            (1, $"ops: Another ops is already running on {Server.DataFolder}. Stop it, or name another folder with --data.\n"),
            (status, errors)
        );
    }

    [Fact]
    public async Task A_taken_port_is_named()
    {
        var database = await fixture.Postgres.CreateDatabaseAsync();
        var (status, errors) = await OpsProcess.RunAsync([
            .. OpsProcess.Built,
            "serve",
            "--urls",
            Server.Url,
            "--data",
            fixture.NewFolder(),
            "--database",
            database,
        ]);
        Assert.Equal(
            (1, $"ops: Cannot listen on {Server.Url}: the port is already in use. Choose another address with --urls.\n"),
            (status, errors)
        );
    }

    [Fact]
    public async Task A_backup_of_the_running_server_is_restored_after_a_clean_stop_which_takes_the_database_with_it()
    {
        var (incident, backup) = (Deployment.Incidents[0], Path.Combine(fixture.NewFolder(), "backup.zip"));
        var plan = await incident.SettleAsync(Ring.Blocked("r5"));
        var before = await Server.Http.GetStringAsync($"{incident.Path}/plan");
        Assert.Equal((0, ""), await OpsProcess.RunAsync([.. OpsProcess.Built, "backup", backup, "--data", Server.DataFolder]));
        await incident.ReportAsync(Ring.Blocked("r6"));

        var port = new PostgresFiles(Server.DataFolder).Postmaster!.Value.Port;
        Assert.Equal(0, await Server.EndAsync("TERM"));
        Assert.ThrowsAny<SocketException>(() => new TcpClient("127.0.0.1", port).Dispose());
        Assert.Equal(
            (0, ""),
            await OpsProcess.RunAsync([.. OpsProcess.Built, "restore", backup, "--replace", "--data", Server.DataFolder])
        );
        await Server.StartAsync();

        Assert.Equal(before, await Server.Http.GetStringAsync($"{incident.Path}/plan"));
        Assert.Equal(plan.BasedOnSequence + 1, (await incident.ReportAsync(Ring.Blocked("r7"))).Sequence);
    }

    /// <summary>Appends an event as another node would, and leaves the transaction open.</summary>
    private async Task<NpgsqlConnection> BeginWritingAsync(string incident)
    {
        const string Append = """
            with stream as (update ops.mt_streams set version = version + 1 where id = $1 returning version)
            insert into ops.mt_events (seq_id, id, stream_id, version, data, type)
            select nextval('ops.mt_events_sequence'), gen_random_uuid(), $1, version,
                   '{"id":"outsider","observedAt":"2026-03-01T08:00:00Z","site":"outside","commodity":"water","quantity":1}', 'StockCounted'
            from stream
            """;
        var connection = new NpgsqlConnection(Deployment.ConnectionString);
        await connection.OpenAsync();

        // A lone server's first attempt takes no lock, so the two can collide. Whoever loses tries again, as a node does.
        return await Patience.UntilAsync(async () =>
        {
            await new NpgsqlCommand("rollback; begin", connection).RunAsync();
            await new NpgsqlCommand("select pg_advisory_xact_lock(hashtextextended($1, 0))", connection).With(incident).RunAsync();
            await new NpgsqlCommand(Append, connection).With(incident).RunAsync();
            return connection;
        });
    }
}
