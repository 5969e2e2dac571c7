using System.CommandLine;
using Operations.Formats;
using Operations.Roads;
using Operations.Simulation.Maps;

namespace Operations.Cli.Simulate;

/// <summary>The map of a simulation: the user's file, or a generated region.</summary>
internal sealed record MapFile(string Name, Func<Stream> Open)
{
    public static Option<string> NewFlag() =>
        new("--network")
        {
            Description = "A map, in any format that the server imports. By default a mountain region is generated.",
            HelpName = "FILE",
        };

    public static MapFile From(string? path, long seed)
    {
        if (path is not null)
        {
            return new MapFile(Path.GetFileName(path), () => File.OpenRead(path));
        }

        using var osm = new MemoryStream();
        MountainRegion.Generate(seed).WriteOsm(osm);
        var bytes = osm.ToArray();
        return new MapFile("Mountain region.osm", () => new MemoryStream(bytes));
    }

    /// <summary>The ids are those that the server gives to the same file.</summary>
    public RoadNetwork Read()
    {
        try
        {
            using var file = Open();
            return NetworkReader.Read(file, Name).Network;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException { ParamName: "path" })
        {
            throw new BadInputException($"--network cannot be read: {error.Message}", error);
        }
    }
}
