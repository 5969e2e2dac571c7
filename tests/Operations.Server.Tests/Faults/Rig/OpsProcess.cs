using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using Operations.Cli.Database;

namespace Operations.Server.Tests.Faults;

/// <summary>A real <c>ops serve</c> on loopback, which can be killed, frozen and started again at the same address.</summary>
/// <param name="ops">The command that stands for <c>ops</c>.</param>
internal sealed class OpsProcess(string[] ops, string dataFolder, string? database = null) : IAsyncDisposable
{
    private const string Token = "the-administrators-token-for-fault-drills";

    private readonly ConcurrentQueue<string> _log = new();
    private Process? _process;

    /// <summary>The build that lies beside this program.</summary>
    public static string[] Built => ["dotnet", Path.Combine(AppContext.BaseDirectory, "ops.dll")];

    public HttpClient Http { get; } =
        new(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri($"http://127.0.0.1:{EmbeddedPostgres.FreePort()}"),
            DefaultRequestHeaders = { Authorization = new("Bearer", Token) },
        };

    public string Url => Http.BaseAddress!.GetLeftPart(UriPartial.Authority);

    public string DataFolder => dataFolder;

    public int Id => _process!.Id;

    public string Log => string.Join('\n', _log);

    public static async Task<(int Status, string Errors)> RunAsync(params string[] command)
    {
        using var process = Process.Start(Describe(command))!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await Task.WhenAll(output, errors, process.WaitForExitAsync());
        return (process.ExitCode, await errors);
    }

    public static Task SignalAsync(string signal, params IEnumerable<int> processes) =>
        RunAsync(["/bin/sh", "-c", $"kill -{signal} \"$@\"", "sh", .. processes.Select(id => id.ToString(CultureInfo.InvariantCulture))]);

    /// <summary>Returns once it is ready for reports.</summary>
    public async Task StartAsync()
    {
        _process?.Dispose();
        _process = Process.Start(
            Describe([.. ops, "serve", "--urls", Url, "--data", dataFolder, .. database is null ? [] : new[] { "--database", database }])
        )!;
        _process.ErrorDataReceived += (_, line) => _log.Enqueue(line.Data ?? "");
        _process.BeginErrorReadLine();
        await Patience.UntilAsync(() =>
            _process.HasExited ? throw new InvalidOperationException($"ops serve ended:\n{Log}") : Http.GetStringAsync("/health")
        );
    }

    /// <summary>Returns its exit status.</summary>
    public async Task<int> EndAsync(string signal)
    {
        await SignalAsync(signal, Id);
        await _process!.WaitForExitAsync().WaitAsync(Patience.Limit);
        return _process.ExitCode;
    }

    public async ValueTask DisposeAsync()
    {
        if (_process is { HasExited: false })
        {
            await SignalAsync("CONT", Id);
            await EndAsync("TERM");
        }

        _process?.Dispose();
        Http.Dispose();
    }

    private static ProcessStartInfo Describe(string[] command) =>
        new(command[0], command[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["OPS_ADMIN_TOKEN"] = Token, ["OPS_DATABASE"] = null },
        };
}
