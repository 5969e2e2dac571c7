using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace Operations.Simulation.Tests.Architecture;

/// <summary>These live here because this project is the last of the pure ones, and so has all their assemblies.</summary>
public sealed class DependencyTests
{
    private static readonly string[] Layers = ["Roads", "Solvers", "Incidents", "Planning", "Simulation", "Formats", "Server", "Cli"];

    private static readonly string[] DatabasesAndNetworks =
    [
        "Marten",
        "JasperFx",
        "Wolverine",
        "Npgsql",
        "Microsoft.Data",
        "System.Data",
        "Microsoft.AspNetCore",
        "System.Net.",
    ];

    private static readonly string[] Clocks =
    [
        "DateTime.get_Now",
        "DateTime.get_UtcNow",
        "DateTime.get_Today",
        "DateTimeOffset.get_Now",
        "DateTimeOffset.get_UtcNow",
        "TimeZoneInfo.get_Local",
        "Environment.get_TickCount",
        "TimeProvider.",
        "SystemClock.",
        "Timer.",
        "PeriodicTimer.",
        "Thread.Sleep",
        "Task.Delay",
    ];

    public static TheoryData<string> PureLayers => [.. Layers[..5]];

    [Fact]
    public void Every_project_has_a_place_in_the_order() =>
        Assert.Equal(
            Layers.Select(layer => $"Operations.{layer}").Order(),
            Directory.GetDirectories(SourceFolder()).Select(Path.GetFileName).Order()
        );

    [Fact]
    public void References_point_only_to_earlier_projects() =>
        Assert.Empty(
            from layer in Layers
            from reference in Includes(layer, "ProjectReference")
            let target = Path.GetFileNameWithoutExtension(reference.Replace('\\', '/'))["Operations.".Length..]
            where !Layers.TakeWhile(earlier => earlier != layer).Contains(target)
            select $"{layer} refers to {target}"
        );

    [Theory]
    [MemberData(nameof(PureLayers))]
    public void A_pure_project_knows_no_database_or_network(string layer)
    {
        var assemblies = Read(layer, code =>
            code.AssemblyReferences.Select(handle => code.GetString(code.GetAssemblyReference(handle).Name))
        );

        Assert.Contains("System.Runtime", assemblies);
        Assert.DoesNotContain([.. assemblies, .. Includes(layer, "PackageReference"), .. Includes(layer, "FrameworkReference")], name =>
            StartsWithAny(name, DatabasesAndNetworks)
        );
    }

    [Theory]
    [MemberData(nameof(PureLayers))]
    public void A_pure_project_never_asks_the_time(string layer)
    {
        var calls = Read(layer, code =>
            from member in code.MemberReferences.Select(code.GetMemberReference)
            where member.Parent.Kind == HandleKind.TypeReference
            select $"{code.GetString(code.GetTypeReference((TypeReferenceHandle)member.Parent).Name)}.{code.GetString(member.Name)}"
        );

        // A search's budget may be a duration, so the solvers alone have a stopwatch.
        Assert.Contains("Object..ctor", calls);
        Assert.DoesNotContain(calls, call => StartsWithAny(call, layer == "Solvers" ? Clocks : [.. Clocks, "Stopwatch."]));
    }

    private static bool StartsWithAny(string name, string[] prefixes) =>
        prefixes.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal));

    private static string[] Read(string layer, Func<MetadataReader, IEnumerable<string>> names)
    {
        using var assembly = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, $"Operations.{layer}.dll")));
        return [.. names(assembly.GetMetadataReader())];
    }

    private static IEnumerable<string> Includes(string layer, string item) =>
        XDocument
            .Load(Path.Combine(SourceFolder(), $"Operations.{layer}", $"Operations.{layer}.csproj"))
            .Descendants(item)
            .Attributes("Include")
            .Select(include => include.Value);

    private static string SourceFolder()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Operations.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("These tests run inside the repository.");
        }

        return Path.Combine(folder.FullName, "src");
    }
}
