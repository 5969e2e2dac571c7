using Operations.Formats.Networks;
using Operations.Roads;
using OsmSharp.Tags;

namespace Operations.Formats.Osm;

/// <summary>Villages, hospitals and fire stations, whether mapped as a point, an outline or a multipolygon.</summary>
internal sealed class OsmPlaces
{
    private readonly List<(MapPlace Place, long[] Nodes)> _outlined = [];
    private readonly List<(MapPlace Place, HashSet<long> Ways)> _relations = [];

    // A relation may name any way, before or after it; two nodes of each are enough to find its middle.
    private readonly List<(long Way, long First, long Halfway)> _ways = [];

    /// <summary>The nodes whose positions <see cref="Locate"/> asks for.</summary>
    public IEnumerable<long> Nodes => Outlines().SelectMany(entry => entry.Nodes);

    public void AddNode(long id, TagsCollectionBase tags)
    {
        if (OsmTags.PlaceOf(tags, "node", id) is { } place)
        {
            _outlined.Add((place, [id]));
        }
    }

    public void AddWay(long id, long[] nodes, TagsCollectionBase tags)
    {
        _ways.Add((id, nodes[0], nodes[nodes.Length / 2]));
        if (OsmTags.PlaceOf(tags, "way", id) is { } place)
        {
            _outlined.Add((place, [.. nodes.Distinct()]));
        }
    }

    public void AddRelation(long id, IEnumerable<long> outerWays, TagsCollectionBase tags)
    {
        if (OsmTags.PlaceOf(tags, "relation", id) is { } place)
        {
            _relations.Add((place, [.. outerWays]));
        }
    }

    public List<MapPlace> Locate(Func<long, GeoPoint> positionOf)
    {
        var located =
            from entry in Outlines()
            let points = entry.Nodes.Select(positionOf).Where(point => !double.IsNaN(point.Lat)).ToArray()
            where points.Length > 0
            select (
                entry.Place with
                {
                    At = MapDrawing.OnGrid(points.Average(point => point.Lat), points.Average(point => point.Lon)),
                },
                IsArea: entry.Nodes.Length > 1
            );

        // A place is often mapped twice, as a point and as an area, and its people must count once.
        var kept = new Dictionary<(PlaceKind, string?), List<MapPlace>>();
        foreach (var (place, isArea) in located.OrderBy(entry => entry.IsArea).ThenBy(entry => entry.Item1.Id, StringComparer.Ordinal))
        {
            var namesakes = kept.TryGetValue((place.Kind, place.Name), out var known) ? known : kept[(place.Kind, place.Name)] = [];
            var sameWithinMetres = isArea && place is { Kind: PlaceKind.Settlement, Name: not null } ? 5000 : 150;
            var twin = namesakes.FindIndex(other => other.At.MetresTo(place.At) < sameWithinMetres);
            if (twin < 0)
            {
                namesakes.Add(place);
            }
            else if (namesakes[twin].PeopleGuessed && !place.PeopleGuessed)
            {
                namesakes[twin] = namesakes[twin] with { People = place.People, PeopleGuessed = false };
            }
        }

        return [.. kept.Values.SelectMany(places => places).OrderBy(place => place.Id, StringComparer.Ordinal)];
    }

    private IEnumerable<(MapPlace Place, long[] Nodes)> Outlines()
    {
        var wanted = _relations.SelectMany(relation => relation.Ways).ToHashSet();
        var members = _ways.Where(way => wanted.Contains(way.Way)).ToLookup(way => way.Way);
        return _outlined.Concat(
            _relations.Select(relation =>
                (
                    relation.Place,
                    relation.Ways.SelectMany(way => members[way]).SelectMany(way => new[] { way.First, way.Halfway }).ToArray()
                )
            )
        );
    }
}
