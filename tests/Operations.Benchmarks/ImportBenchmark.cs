using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using Operations.Simulation.Maps;

namespace Operations.Benchmarks;

/// <summary>Each map goes through <c>ops read</c> in a process of its own, so that the peak of memory is that map's alone.</summary>
internal sealed class ImportBenchmark : IBenchmark
{
    private static readonly string[] Folders = ["maps", "layers"];

    public Command Build()
    {
        var data = new Argument<DirectoryInfo>("data")
        {
            Description = "The folder of public instances, with maps/ and layers/.",
        }.AcceptExistingOnly();
        var roads = new Option<int>("--roads") { Description = "The size of the generated map.", DefaultValueFactory = _ => 1_000_000 };
        var command = new Command("import", "Time and memory to read road networks.") { data, roads };
        command.SetAction(async parsed =>
        {
            Console.WriteLine("| Map | MB | Roads | Nodes | Parts | Seconds | Peak MB |\n|---|--:|--:|--:|--:|--:|--:|");
            var maps = Folders.SelectMany(folder => parsed.GetRequiredValue(data).GetFiles($"{folder}/*"));
            foreach (var map in maps.OrderBy(file => file.FullName, StringComparer.Ordinal))
            {
                await MeasureAsync(map.Name, map);
            }

            var generated = new FileInfo(Path.GetTempFileName());
            try
            {
                await using (var file = generated.Create())
                {
                    LargeNetwork.Generate(parsed.GetValue(roads), seed: 1).WriteOsm(file);
                }

                await MeasureAsync("generated, as OSM XML", new FileInfo(generated.FullName));
            }
            finally
            {
                generated.Delete();
            }
        });
        return command;
    }

    private static async Task MeasureAsync(string name, FileInfo map)
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "ops.dll"), "read", map.FullName, "--as", "network", "--json"];
        var watch = Stopwatch.StartNew();
        using var ops = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        var output = ops.StandardOutput.ReadToEndAsync();
        var peak = 0L;
        while (await Task.WhenAny(output, Task.Delay(20)) != output)
        {
            peak = Math.Max(peak, PeakBytes(ops));
        }

        using var result = JsonDocument.Parse(await output);
        int Count(string field) => result.RootElement.GetProperty(field).GetInt32();
        var (size, seconds) = (map.Length / 1e6, watch.Elapsed.TotalSeconds);
        Console.WriteLine(
            FormattableString.Invariant(
                $"| {name} | {size:0.0} | {Count("roads"):N0} | {Count("nodes"):N0} | {Count("parts")} | {seconds:0.0} | {peak / 1e6:0} |"
            )
        );
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
