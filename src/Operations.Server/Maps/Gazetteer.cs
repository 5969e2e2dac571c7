using System.Runtime.CompilerServices;
using System.Text;
using Operations.Roads;
using Operations.Roads.Graphs;
using Operations.Roads.Snapping;

namespace Operations.Server.Maps;

internal enum FindKind
{
    Settlement,
    Hospital,
    FireStation,
    Road,
}

/// <param name="Near">The nearest settlement, which tells one High Street from another.</param>
/// <param name="Road">For a named road, the stretch at <paramref name="At"/>.</param>
internal sealed record Find(FindKind Kind, string Name, GeoPoint At, string? Near = null, GeoBox? Bounds = null, RoadId? Road = null);

/// <summary>The names on a network's map.</summary>
internal sealed class Gazetteer
{
    private const int MostFinds = 20;
    private const double NearMetres = 4000;
    private const string Accented = "àáâãäåāăąçćčďđèéêëēėęěğìíîïīıłľñńňòóôõöøōőřśşšșţťțùúûüūůűýÿźżžё";
    private const string Plain = "aaaaaaaaacccddeeeeeeeegiiiiiillnnnoooooooorsssstttuuuuuuuyyzzzе";

    private static readonly ConditionalWeakTable<RoadNetwork, Gazetteer> Cache = [];

    private readonly RoadNetwork _network;
    private readonly MapPlace[] _settlements;
    private readonly double[] _latitudes;
    private readonly Lazy<List<(string Key, Find Find)>> _names;

    private Gazetteer(RoadNetwork network)
    {
        _network = network;
        _settlements =
        [
            .. network.Places.Where(place => place is { Kind: PlaceKind.Settlement, Name: not null }).OrderBy(place => place.At.Lat),
        ];
        _latitudes = Array.ConvertAll(_settlements, place => place.At.Lat);
        _names = new(() => [.. Places().Concat(Roads()).Select(find => (KeyOf(find.Name), find))]);
    }

    public static Gazetteer Of(RoadNetwork network) => Cache.GetValue(network, key => new Gazetteer(key));

    /// <summary>The name of the nearest settlement, unless it is too far to describe the place.</summary>
    public string? Near(GeoPoint position)
    {
        var start = Array.BinarySearch(_latitudes, position.Lat);
        start = start < 0 ? ~start : start;
        var (name, nearest) = ((string?)null, NearMetres);
        foreach (var (first, step) in (ReadOnlySpan<(int, int)>)[(start, 1), (start - 1, -1)])
        {
            for (
                var index = first;
                (uint)index < _latitudes.Length && Math.Abs(_latitudes[index] - position.Lat) * GeoPoint.MetresPerDegree < nearest;
                index += step
            )
            {
                var metres = position.MetresTo(_settlements[index].At);
                (name, nearest) = metres < nearest ? (_settlements[index].Name, metres) : (name, nearest);
            }
        }

        return name;
    }

    /// <summary>
    /// Names that hold every word, whatever its case and accents. Those that begin so come first, and places before roads.
    /// </summary>
    public IReadOnlyList<Find> Search(string query)
    {
        var key = KeyOf(query);
        var words = key.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var finds = _names
            .Value.Where(name => words.Length > 0 && Array.TrueForAll(words, name.Key.Contains))
            .OrderBy(name => (name.Key != key, !name.Key.StartsWith(key, StringComparison.Ordinal), name.Find.Kind, name.Key.Length));
        return
        [
            .. finds
                .Take(MostFinds)
                .Select(name => name.Find with { Near = name.Find.Kind == FindKind.Settlement ? null : Near(name.Find.At) }),
        ];
    }

    /// <summary>Uses its own table, since a host without ICU cannot decompose accents. Punctuation goes, so that cg2 finds CG-2.</summary>
    private static string KeyOf(string name)
    {
        var key = new StringBuilder(name.Length);
        foreach (var letter in name.Trim().ToLowerInvariant().Where(letter => letter == ' ' || char.IsLetterOrDigit(letter)))
        {
            key.Append(Accented.IndexOf(letter) is >= 0 and var accent ? Plain[accent] : letter);
        }

        return key.Replace("ß", "ss").ToString();
    }

    private IEnumerable<Find> Places() =>
        _network
            .Places.Where(place => place.Name is not null)
            .OrderByDescending(place => place.People)
            .Select(place => new Find(Enum.Parse<FindKind>(place.Kind.ToString()), place.Name!, place.At));

    /// <summary>One find for each run of roads that share a name and hang together.</summary>
    private IEnumerable<Find> Roads()
    {
        var runs = new DisjointSets(_network.RoadCount);
        var named = _network.RoadIds.Where(road => _network[road].Name is not null).ToList();
        foreach (var road in named)
        {
            foreach (
                var link in (ReadOnlySpan<Link>)
                    [.. _network.LinksOf(_network[road].From.Index), .. _network.LinksOf(_network[road].To.Index)]
            )
            {
                if (_network[new RoadId(link.Road)].Name == _network[road].Name)
                {
                    runs.Join(road.Index, link.Road);
                }
            }
        }

        return named
            .GroupBy(road => runs.Find(road.Index))
            .OrderByDescending(run => run.Count())
            .Select(run =>
            {
                var ends = run.SelectMany(road => new[] { _network[road].From, _network[road].To }).Select(_network.PositionOf).ToList();
                var bounds = new GeoBox(
                    ends.Min(end => end.Lat),
                    ends.Min(end => end.Lon),
                    ends.Max(end => end.Lat),
                    ends.Max(end => end.Lon)
                );
                var middle = run.ElementAt(run.Count() / 2);
                return new Find(FindKind.Road, _network[middle].Name!, _network.MiddleOf(middle), Bounds: bounds, Road: middle);
            });
    }
}
