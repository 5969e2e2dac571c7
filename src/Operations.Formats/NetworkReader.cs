using Operations.Formats.Files;
using Operations.Formats.Networks;
using Operations.Formats.Osm;
using Operations.Roads;

namespace Operations.Formats;

public sealed record NetworkOptions
{
    /// <summary>One-way streets cannot be driven against their direction, not even at a penalty.</summary>
    public bool ForbidWrongWay { get; init; }

    /// <summary>The coordinate system of a layer that names none, as <c>EPSG:25832</c> or well-known text.</summary>
    public string? Crs { get; init; }

    /// <summary>Which layer to read from a file that holds several.</summary>
    public string? Layer { get; init; }

    /// <summary>Whether a layer's lines meet where they cross with no shared point. Null tells it from the layer.</summary>
    public bool? JoinCrossings { get; init; }
}

public sealed record NetworkImport(RoadNetwork Network, NetworkParts Parts, IReadOnlyList<string> Warnings);

/// <summary>Turns a map file into a road network. The same file and options always give the same ids.</summary>
public static class NetworkReader
{
    public const long MaxFileBytes = 1L << 30;

    /// <summary>The format is told from the content; <paramref name="fileName"/> only serves the messages.</summary>
    /// <exception cref="BadInputException">The file is damaged, too large, or holds no roads.</exception>
    public static NetworkImport Read(Stream file, string fileName, NetworkOptions? options = null)
    {
        options ??= new NetworkOptions();
        var reading = new Reading(new Dictionary<string, string> { ["crs"] = options.Crs ?? "", ["layer"] = options.Layer ?? "" });
        var warnings = reading.Warnings;
        using var input = InputFile.Open(file, fileName, MaxFileBytes);
        var drawing = input.Parse(() =>
            input.Kind switch
            {
                FileKind.OsmPbf => OsmPbf.Read(input.Content).Draw(warnings),
                FileKind.Xml => OsmXml.Read(input.Content).Draw(warnings),
                FileKind.Json or FileKind.Zip or FileKind.Sqlite => RoadLayer.Read(input, options.JoinCrossings, reading),
                _ => throw input.NotOneOf("OpenStreetMap (.osm.pbf, .osm, .osm.gz), GeoJSON, zipped Shapefile, GeoPackage"),
            }
        );
        var network = input.Parse(() => NetworkAssembler.Assemble(drawing, options.ForbidWrongWay));
        if (network.RoadCount == 0)
        {
            throw new BadInputException($"{fileName}: It holds no road that a vehicle can drive. {string.Join(' ', warnings)}".TrimEnd());
        }

        var parts = NetworkParts.Of(network);
        if (parts.Count > 1)
        {
            warnings.Add(
                $"The network has {parts.Count} parts that no road joins; the largest holds {parts.LargestRoads} of {network.RoadCount} roads."
            );
        }

        return new NetworkImport(network, parts, warnings);
    }
}
