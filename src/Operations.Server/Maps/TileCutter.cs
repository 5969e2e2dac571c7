using System.IO.Compression;
using System.Text.Json;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.VectorTiles;
using NetTopologySuite.IO.VectorTiles.Mapbox;
using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Server.Maps;

/// <summary>
/// Cuts one Mapbox vector tile. Detail follows the number of roads in it, so a valley keeps its tracks at a zoom where a city cannot.
/// </summary>
internal sealed class TileCutter(RoadNetwork network, TileAddress address)
{
    private const int ZoomOfEveryRoad = 13;
    private const int MostSingleRoads = 12_000;
    private const int MostMergedRoads = 30_000;
    private const int MostPlaces = 1000;
    private const string NumberAttribute = "number";

    /// <summary>The margin keeps a thick line from ending at the tile's edge.</summary>
    private readonly GeoBox _box = address.Box(margin: 1 / 64.0);

    /// <summary>Gzipped, as it is cached and sent.</summary>
    public byte[] Cut()
    {
        var roads = RoadLocator.Of(network).InBox(_box);
        var features = address.Zoom >= ZoomOfEveryRoad || roads.Count <= MostSingleRoads ? roads.Select(Single) : Merged(roads);
        var tile = new VectorTile
        {
            TileId = new NetTopologySuite.IO.VectorTiles.Tiles.Tile(address.X, address.Y, address.Zoom).Id,
            Layers = { LayerOf("roads", features), LayerOf("places", Places()) },
        };
        using var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionLevel.Optimal))
        {
            tile.Write(gzip, minLinealExtent: 1, minPolygonalExtent: 2, idAttributeName: NumberAttribute);
        }

        return bytes.ToArray();
    }

    private static string NameOf<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    private static Layer LayerOf(string name, IEnumerable<Feature> features)
    {
        var layer = new Layer { Name = name };
        foreach (var feature in features)
        {
            layer.Features.Add(feature);
        }

        return layer;
    }

    private static Feature FeatureOf(Geometry shape, params (string Name, object? Value)[] attributes) =>
        new(shape, new AttributesTable(attributes.Where(attribute => attribute.Value is not (null or false)).ToDictionary()));

    private Feature Single(RoadId id) =>
        FeatureOf(
            LineOf(id),
            (NumberAttribute, (ulong)id.Index),
            ("id", id.ToString()),
            ("name", network[id].Name),
            ("class", NameOf(network[id].Class)),
            ("bridge", network[id].Bridge),
            ("tunnel", network[id].Tunnel)
        );

    /// <summary>One feature a class, from the most important down, for as long as they fit.</summary>
    private IEnumerable<Feature> Merged(IReadOnlyList<RoadId> roads)
    {
        var drawn = 0;
        return roads
            .GroupBy(road => network[road].Class)
            .OrderBy(roadClass => roadClass.Key)
            .TakeWhile((roadClass, rank) => (drawn += roadClass.Count()) <= MostMergedRoads || rank == 0)
            .Select(roadClass => FeatureOf(new MultiLineString([.. roadClass.Select(LineOf)]), ("class", NameOf(roadClass.Key))));
    }

    private IEnumerable<Feature> Places() =>
        network
            .Places.Where(place =>
                place.At.Lat >= _box.South && place.At.Lat <= _box.North && place.At.Lon >= _box.West && place.At.Lon <= _box.East
            )
            .OrderByDescending(place => place.People)
            .Take(MostPlaces)
            .Select(place =>
                FeatureOf(
                    new Point(place.At.Lon, place.At.Lat),
                    ("name", place.Name),
                    ("kind", NameOf(place.Kind)),
                    ("people", place.People)
                )
            );

    /// <summary>Leaves out bends within a pixel of the last one, except in the tiles that maps magnify.</summary>
    private LineString LineOf(RoadId road)
    {
        var shape = network.ShapeOf(road);
        var (pixelNorth, pixelEast) =
            address.Zoom > ZoomOfEveryRoad ? (0, 0) : ((_box.North - _box.South) / 1024, (_box.East - _box.West) / 1024);
        var line = new List<Coordinate>(shape.Length) { new(shape[0].Lon, shape[0].Lat) };
        for (var point = 1; point < shape.Length; point++)
        {
            var (lat, lon) = shape[point];
            if (point == shape.Length - 1 || Math.Abs(lat - line[^1].Y) > pixelNorth || Math.Abs(lon - line[^1].X) > pixelEast)
            {
                line.Add(new Coordinate(lon, lat));
            }
        }

        return new LineString([.. line]);
    }
}
