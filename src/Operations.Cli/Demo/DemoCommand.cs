using System.CommandLine;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Operations.Cli.Serve;
using Operations.Cli.Simulate;
using Operations.Incidents.Events;
using Operations.Server;
using Operations.Server.Accounts;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Accounts.SignIn;
using Operations.Simulation.Disasters;

namespace Operations.Cli.Demo;

internal sealed class DemoCommand : ICliCommand
{
    /// <summary>Small and brisk: at the usual speed the first village is back within a minute, and the last in about five.</summary>
    public static readonly DisasterOptions Scenario = new()
    {
        MostVillages = 45,
        Blockages = 36,
        Aftershocks = 1,
        Severity = 0.6,
        HiddenShare = 0.25,
        Crews = 5,
        Trucks = 3,
        Scouts = 2,
        Haulers = 3,
        BreakdownShare = 0.1,
        LateShare = 0.02,
        DoubledShare = 0.02,
        CheckInSeconds = 8 * 60,
    };

    private readonly Option<string> _network = MapFile.NewFlag();
    private readonly Option<double> _speed = Bounded.Flag("--speed", "Simulated seconds in a real one.", 120, 0.1, 10_000);
    private readonly Option<long> _seed = Bounded.Flag("--seed", "Chooses the disaster, and the generated region.", 1L, 0, int.MaxValue);

    public Command Build()
    {
        var command = new Command(
            "demo",
            "Runs the server with a simulated disaster on it. Nothing is kept unless --data or --database is given."
        )
        {
            _network,
            _speed,
            _seed,
        };
        var flags = new ServeFlags(command);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                var scratch = Path.Combine(Path.GetTempPath(), $"ops-demo-{Guid.NewGuid():N}");
                try
                {
                    await RunAsync(parsed, flags.Read(parsed, scratch), cancellation);
                }
                catch (OperationCanceledException stop) when (stop.InnerException is not TimeoutException)
                {
                    // Being told to stop is how a demo ends.
                }
                finally
                {
                    if (Directory.Exists(scratch))
                    {
                        Directory.Delete(scratch, recursive: true);
                    }
                }

                return ExitCode.Done;
            }
        );
        return command;
    }

    private async Task RunAsync(ParseResult parsed, ServerOptions options, CancellationToken cancellation)
    {
        var (output, seed) = (parsed.InvocationConfiguration.Output, parsed.GetValue(_seed));
        var map = MapFile.From(parsed.GetValue(_network), seed);
        var disaster = DisasterGenerator.Generate(map.Read(), Scenario with { Seed = seed });
        var settings = new Dictionary<string, string?>(options.Settings) { [AccountsFeature.PrintLinkSetting] = "false" };
        await using var server = await RunningServer.StartAsync(options with { Settings = settings }, cancellation);
        await output.WriteLineAsync($"Listening on {server.Url}");

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, server.Stopping);
        var token = await server
            .Services.GetRequiredService<ApiTokens>()
            .IssueAsync("simulation", [new Grant(Role.Administrator)], lifetime: TimeSpan.FromDays(7), cancel: stop.Token);
        using var http = DemoIncident.Connect(server.Url, token.Secret);
        var incident = await DemoIncident.OpenAsync(http, map, ReleaseMode.Auto, stop.Token);
        var demo = new DemoRun(disaster, incident, output);
        await demo.StepAsync(0, stop.Token);

        var address = server.Services.GetRequiredService<IConfiguration>()[ServerAddresses.PublicUrlSetting] ?? server.Url.ToString();
        var link = await server.Services.GetRequiredService<SignInLinks>().CreateAsync($"/incidents/{incident.Id}", stop.Token);
        await output.WriteLineAsync($"\nOpen {address.TrimEnd('/')}{link}\nThe link signs you in, once. Ctrl+C stops the demo.\n");
        await demo.RunAsync(parsed.GetValue(_speed), stop.Token);
    }
}
