using NetTopologySuite.Geometries;
using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Formats.Tables;
using Operations.Roads;

namespace Operations.Formats.Networks;

/// <summary>Makes a map out of an agency's layer of road lines.</summary>
internal static class RoadLayer
{
    private static readonly Vocabulary<bool> RoadNames = new(
        (true, "road|street|highway|centerline|centreline|transportation|via|vial|carretera|calle|route|strasse|strassen|道路")
    );

    public static MapDrawing Read(InputFile file, bool? joinCrossings, Reading reading)
    {
        var layer =
            file.Kind == FileKind.Json
                ? ReadGeoJson(file, reading)
                : LayerFile.Read(file, Limits.Roads, reading, layers => [Choose(layers, reading)])[0];
        if (reading.Questions.FirstOrDefault(question => question is { Key: "crs", Answer: null }) is { } open)
        {
            throw new BadInputException($"{open.Text} One of them is {open.Example}.");
        }

        foreach (var guess in reading.Questions.Where(question => question.Key == "encoding"))
        {
            reading.Warn($"Names were read as {guess.Answer ?? guess.Choices[0].Value}. If they look wrong, save the layer in UTF-8.");
        }

        if (layer.Partial)
        {
            reading.Warn("The service that made this file cut it short, so roads are missing.");
        }

        var (points, lines) = LinesOf(layer, reading);
        return new MapDrawing(
            points,
            Overlaps.Remove(JunctionFinder.Connect(points, lines, joinCrossings, reading), reading),
            [],
            JoinLines: false
        );
    }

    private static Table ReadGeoJson(InputFile file, Reading reading)
    {
        using var json = JsonFile.Parse(file.AllBytes(), reading);
        return GeoJson.Is(json.RootElement)
            ? GeoJson.ReadLayer(json.RootElement, file.Name, Limits.Roads, reading)
            : throw new BadInputException("This JSON is not GeoJSON: it has no list of features.");
    }

    private static LayerSource Choose(List<LayerSource> layers, Reading reading)
    {
        var withLines = layers.FindAll(layer => layer.HasLines);
        var likely = withLines.Count > 1 ? withLines.FindAll(layer => RoadNames.FindIn(layer.Name)) : withLines;
        if (likely is not [var chosen])
        {
            throw new BadInputException(
                withLines.Count == 0
                    ? "It has no layer of lines, so it holds no roads."
                    : "It has several layers of lines. Name the layer that holds the roads: "
                        + $"{string.Join(", ", withLines.Select(layer => layer.Name))}."
            );
        }

        if (withLines.Count > 1)
        {
            reading.Warn($"Of its layers of lines ({string.Join(", ", withLines.Select(layer => layer.Name))}), {chosen.Name} was read.");
        }

        return chosen;
    }

    private static (List<GeoPoint> Points, List<RoadLine> Lines) LinesOf(Table layer, Reading reading)
    {
        var traits = new LayerTraits(layer);
        var points = new OrderedDictionary<GeoPoint, int>();
        var lines = new List<RoadLine>();
        var leftOut = new List<(string Sort, int Row)>();
        var rails = layer
            .Rows.Where(row => traits.NotRoad(row) == LayerTraits.Railways)
            .SelectMany(row => row.Geometry?.Coordinates ?? [])
            .Select(Shapes.ToPoint)
            .ToHashSet();

        // Some layers draw every bridge once more as a feature of its own, and do not say what it carries.
        bool IsRailBridge(Row row) =>
            rails.Count > 0 && traits.IsBareStructure(row) && row.Geometry!.Coordinates.Select(Shapes.ToPoint).All(rails.Contains);

        foreach (var row in layer.Rows)
        {
            var pieces = row.Geometry?.Pieces().OfType<LineString>().Select(piece => piece.Coordinates).ToList() ?? [];
            var sort =
                row.Fault is not null ? "unreadable features"
                : pieces.Count == 0 ? "features that are not lines"
                : pieces.Exists(piece => !Array.TrueForAll(piece, Shapes.IsInDegrees)) ? "lines off the Earth (longitude comes first)"
                : traits.NotRoad(row) ?? (IsRailBridge(row) ? "railway bridges" : null);
            if (sort is not null)
            {
                leftOut.Add((sort, row.Number));
                continue;
            }

            var road = traits.Of(row, out var reversed);
            foreach (var piece in pieces)
            {
                var indexes = piece
                    .Select(Shapes.ToPoint)
                    .Select(point => points.TryGetValue(point, out var index) ? index : points[point] = points.Count);
                lines.Add(new RoadLine([.. reversed ? indexes.Reverse() : indexes], road));
            }
        }

        foreach (var group in leftOut.GroupBy(entry => entry.Sort))
        {
            reading.Warn($"Left out: {group.Count()} {group.Key}, the first being feature {group.First().Row}.");
        }

        return ([.. points.Keys], lines);
    }
}
