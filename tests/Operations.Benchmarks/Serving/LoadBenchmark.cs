using System.Collections.Concurrent;
using System.CommandLine;
using System.Diagnostics;
using System.Net.Http.Json;
using Operations.Incidents;
using Operations.Planning.Plans;
using Operations.Server.Reports;
using Operations.Server.Tests;
using Operations.Server.Tests.Faults;
using Operations.Simulation.Studies;
using static System.FormattableString;

namespace Operations.Benchmarks.Serving;

internal sealed class LoadBenchmark : IBenchmark
{
    private const int SenderCount = 32;
    private const int DashboardCount = 500;
    private const int PushedReports = 30;
    private const int EventsAtRestart = 100_000;
    private const int Restarts = 3;

    private int _reports;

    public Command Build()
    {
        var ops = new OpsFlag();
        var command = new Command("load", "A flood of reports, a crowd of dashboards and a restart, on a server process.") { ops };
        command.SetAction(
            async (parsed, _) =>
            {
                var folder = Directory.CreateTempSubdirectory("ops-load-");
                await using (var server = new OpsProcess(ops.CommandIn(parsed), folder.FullName))
                {
                    await server.StartAsync();
                    var district = await BusyDistrict.OpenAsync(server);
                    await FloodAsync(district, TimeSpan.FromSeconds(5));
                    string[][] rows =
                    [
                        await FloodAsync(district, TimeSpan.FromSeconds(20)),
                        await CrowdAsync(district),
                        await RestartAsync(district, server),
                    ];
                    Console.WriteLine(new Table(["Load", "Result"], rows).ToMarkdown());
                    await Console.Error.WriteAsync(server.Log);
                }

                folder.Delete(recursive: true);
            }
        );
        return command;
    }

    /// <summary>Every sender sends its next report as soon as the last is acknowledged.</summary>
    private async Task<string[]> FloodAsync(BusyDistrict district, TimeSpan duration)
    {
        var (incident, waits, errors) = (district.Incident, new Timings(), 0);
        var firstVersion = (await incident.GetAsync<Plan>("/plan")).Version;
        var clock = Stopwatch.StartNew();
        await Task.WhenAll(
            Enumerable
                .Range(0, SenderCount)
                .Select(async _ =>
                {
                    while (clock.Elapsed is var sentAt && sentAt < duration)
                    {
                        object[] report = [district.Report(Interlocked.Increment(ref _reports))];
                        using var answer = await incident.Http.PostAsJsonAsync($"{incident.Path}/reports", report, OpsJson.Options);
                        waits.Add(clock.Elapsed - sentAt);
                        if (
                            !answer.IsSuccessStatusCode
                            || (await answer.Content.ReadFromJsonAsync<ReportsAnswer>(OpsJson.Options))!.Results[0].Status
                                != ReportStatus.Accepted
                        )
                        {
                            Interlocked.Increment(ref errors);
                        }
                    }
                })
        );

        var plans = (await incident.GetAsync<Plan>("/plan")).Version - firstVersion;
        return
        [
            Invariant($"{SenderCount} senders of single reports, {duration.TotalSeconds} s"),
            Invariant(
                $"{waits.Count / duration.TotalSeconds:N0} a second; acknowledged in {waits.Milliseconds(0.5)} ms, p99 {waits.Milliseconds(0.99)} ms; {errors} errors; {plans} plans"
            ),
        ];
    }

    /// <summary>A report a second; each is timed from its sending until each dashboard has a plan that covers it.</summary>
    private async Task<string[]> CrowdAsync(BusyDistrict district)
    {
        var sequence = (await district.Incident.SettleAsync(district.News(++_reports))).BasedOnSequence;
        var (sentAt, waits, clock) = (new ConcurrentDictionary<long, TimeSpan>(), new Timings(), Stopwatch.StartNew());
        var dashboards = Enumerable.Range(0, DashboardCount).Select(_ => new Dashboard()).ToList();
        using var stopping = new CancellationTokenSource();
        await Task.WhenAll(dashboards.Select(dashboard => dashboard.FollowAsync(district.Incident)));
        var listening = Task.WhenAll(dashboards.Select(dashboard => ListenAsync(dashboard, sequence)));
        for (var report = 0; report < PushedReports; report++)
        {
            await Task.WhenAll(dashboards.Where((_, index) => index % 10 == report % 10).Select(dashboard => dashboard.PingAsync()));
            await Task.Delay(TimeSpan.FromSeconds(1));
            sentAt[++sequence] = clock.Elapsed;
            await district.Incident.ReportAsync(district.News(++_reports));
        }

        await Patience.UntilAsync(() => Task.FromResult(waits.Count), count => count == DashboardCount * PushedReports);
        await stopping.CancelAsync();
        await listening.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        dashboards.ForEach(dashboard => dashboard.Dispose());
        return
        [
            Invariant($"{DashboardCount} dashboards, {PushedReports} reports"),
            Invariant(
                $"report to push {waits.Milliseconds(0.5)} ms, p95 {waits.Milliseconds(0.95)} ms; {dashboards[0].BytesRead / 1000 / PushedReports} kB a report to each"
            ),
        ];

        Task ListenAsync(Dashboard dashboard, long covered) =>
            dashboard.ListenAsync(
                basedOn =>
                {
                    while (covered < basedOn)
                    {
                        waits.Add(clock.Elapsed - sentAt[++covered]);
                    }
                },
                stopping.Token
            );
    }

    /// <summary>From the start of the process, after kill -9, until a new report has its plan.</summary>
    private async Task<string[]> RestartAsync(BusyDistrict district, OpsProcess server)
    {
        var (incident, ready, planning) = (district.Incident, new Timings(), new Timings());
        var events = (await incident.SituationAsync()).Sequence;
        while (events < EventsAtRestart)
        {
            events = (await incident.ReportAsync(Enumerable.Range(0, 1000).Select(_ => district.Report(++_reports)))).Sequence;
        }

        for (var restart = 0; restart < Restarts; restart++)
        {
            await server.EndAsync("KILL");
            var clock = Stopwatch.StartNew();
            await server.StartAsync();
            ready.Add(clock.Elapsed);
            await incident.PlanAsync((await incident.ReportAsync(district.News(++_reports))).Sequence, settled: false);
            planning.Add(clock.Elapsed);
        }

        return
        [
            Invariant($"{Restarts} restarts with {events:N0} events"),
            $"ready in {ready.Seconds(0.5)} s; planning again in {planning.Seconds(0.5)} s, at worst {planning.Seconds(1)} s",
        ];
    }
}
