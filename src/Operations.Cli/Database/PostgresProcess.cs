using System.Diagnostics;

namespace Operations.Cli.Database;

/// <summary>One run of a PostgreSQL program, with the last lines that it printed.</summary>
internal sealed class PostgresProcess : IDisposable
{
    private const int LinesKept = 12;

    /// <summary>
    /// Stops the command when standard input closes, which it does however this process ends.
    /// The watcher must not keep the output pipes open once the command has gone.
    /// </summary>
    private const string Tether =
        """exec 3<&0; "$@" </dev/null 3<&- & p=$!; (read _ <&3; kill -INT $p) >/dev/null 2>&1 & w=$!; wait $p; kill $w 2>/dev/null""";

    private readonly Process _process;
    private readonly Queue<string> _lines = new();

    private PostgresProcess(string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Path.GetPathRoot(AppContext.BaseDirectory),
        };
        foreach (
            var name in start
                .Environment.Keys.Where(name =>
                    name.StartsWith("PG", StringComparison.Ordinal) || name.StartsWith("OPS_", StringComparison.Ordinal)
                )
                .ToArray()
        )
        {
            start.Environment.Remove(name);
        }

        start.Environment["LC_ALL"] = "C";
        _process = Process.Start(start)!;
        _process.OutputDataReceived += Keep;
        _process.ErrorDataReceived += Keep;
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
        Exited = _process.WaitForExitAsync();
    }

    public Task Exited { get; }

    public string Output
    {
        get
        {
            lock (_lines)
            {
                return string.Join(Environment.NewLine, _lines);
            }
        }
    }

    /// <summary>Starts a server that, except on Windows, ends with this process.</summary>
    public static PostgresProcess Serve(string[] command)
    {
        // In a session of its own, Ctrl+C does not reach it before the last reports are written.
        string[] session = File.Exists("/usr/bin/setsid") ? ["/usr/bin/setsid"] : [];
        return new PostgresProcess(OperatingSystem.IsWindows() ? command : [.. session, "/bin/sh", "-c", Tether, "sh", .. command]);
    }

    /// <summary>Runs a program to its end, and returns what it printed if it failed.</summary>
    public static async Task<string?> RunAsync(string[] command)
    {
        using var run = new PostgresProcess(command);
        await run.Exited;
        return run._process.ExitCode == 0 ? null : run.Output;
    }

    public void CutTether() => _process.StandardInput.Close();

    public void Dispose()
    {
        CutTether();
        _process.Dispose();
    }

    private void Keep(object sender, DataReceivedEventArgs line)
    {
        lock (_lines)
        {
            if (line.Data is { Length: > 0 } text)
            {
                _lines.Enqueue(text);
            }

            if (_lines.Count > LinesKept)
            {
                _lines.Dequeue();
            }
        }
    }
}
