using System.Globalization;
using Operations.Cli.Solve;
using Operations.Cli.Solve.Postmen;
using Operations.Solvers.Haul;
using Operations.Solvers.Postmen;
using Operations.Solvers.Search;
using Operations.Solvers.Survey;

namespace Operations.Benchmarks.Postmen;

/// <summary>One run of a suite. A haul has no vehicles. The published figures are null where there are none.</summary>
internal sealed record Case(string Group, string File, int? Vehicles, long? Best = null, long? Bound = null)
{
    public string Name => Path.GetFileNameWithoutExtension(File) + (Vehicles is null ? "" : $", {Vehicles} vehicles");

    public PostmanInstance Read() => PostmanReader.Read(InstanceFile.ReadText(File)) with { Vehicles = Vehicles };

    /// <summary>A run that holds the classical construction.</summary>
    public PostmanRun Start(SolveOptions options) =>
        (Vehicles is null ? HaulSolver.Start(Read(), options) : SurveySolver.Start(Read(), options))!;
}

internal static class Suites
{
    public static string[] Names { get; } = ["kcpp", "wrpp", "carp"];

    public static IEnumerable<Case> Of(string suite, DirectoryInfo data)
    {
        var folder = Path.Combine(data.FullName, "benchmarks", suite);
        return suite switch
        {
            "kcpp" => from entry in Entries(PublishedValues.Kcpp)
                      let best = Number(entry.Fields[1].TrimEnd('*'))
                      let set = entry.Head[0] switch
                      {
                          'g' => "gdb",
                          'P' => "christofides",
                          'e' or 'A' => "large",
                          _ => "val",
                      }
                      select new Case(
                          set,
                          Path.Combine(folder, $"{entry.Head}.wrpp"),
                          (int)Number(entry.Fields[0]),
                          best,
                          entry.Fields[1].EndsWith('*') ? best : null
                      ),
            "carp" => from entry in Entries(PublishedValues.Carp)
                      let file = Path.Combine(folder, entry.Head, $"{entry.Fields[0]}.dat")
                      select new Case(entry.Head, file, null, Number(entry.Fields[1]), entry.Fields.Length > 2 ? Number(entry.Fields[2]) : null),
            _ => from vehicles in Enumerable.Range(2, 4)
                 from file in Directory.GetFiles(Path.Combine(folder, "christofides")).Order(StringComparer.Ordinal)
                 let size = Number(Path.GetFileName(file)[1..3]) < 20 ? "small" : "medium"
                 select new Case($"{size}-k{vehicles}", file, vehicles),
        };
    }

    private static long Number(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<(string Head, string[] Fields)> Entries(string table) =>
        from line in table.Split('\n')
        let words = line.Split(' ')
        from word in words.Skip(1)
        select (words[0], word.Split(':'));
}
