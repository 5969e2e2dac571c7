using System.Globalization;
using Operations.Incidents.Events;
using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Incidents.Intake;

/// <summary>Decides which road a position means, and holds the report where a guess could be dangerous.</summary>
internal sealed class Snapper(RoadNetwork network, ReportFields fields)
{
    private const int MostCandidates = 5;
    private const double CandidateMetres = 5000;

    /// <summary>No position is good enough to choose between roads whose distances differ by less.</summary>
    private const double TieMetres = 3;

    /// <summary>The same where one road passes over or under the other.</summary>
    private const double LevelsTieMetres = 8;

    /// <summary>Two roads joined within this are one neighbourhood, and it matters little which a site takes.</summary>
    private const double NeighbourhoodMetres = 2000;

    /// <summary>A road's length over the straight line, even in the mountains.</summary>
    private const double MostWinding = 3;

    private RoadLocator Locator => RoadLocator.Of(network);

    public static bool IsOnEarth(GeoPoint position) => Math.Abs(position.Lat) <= 90 && position != default;

    public RoadHit? Road(GeoPoint position)
    {
        var hits = Within(position, ReportLimits.RoadMetres);
        return Unless(
            hits,
            position,
            hits.Count > 1 && (IsAtJunction(hits[0]) || Enumerable.Range(1, hits.Count - 1).Any(rank => IsRival(hits, rank)))
        );
    }

    public RoadHit? Site(GeoPoint position)
    {
        var hits = Within(position, ReportLimits.PlaceMetres);
        var ties = hits.Skip(1).TakeWhile(hit => hit.Metres - hits[0].Metres < Math.Max(TieMetres, hits[0].Metres / 20));
        return Unless(
            hits,
            position,
            ties.Any(tie => network.FirstReached(hits[0].Node, [tie.Node], tie.At, _ => true, NeighbourhoodMetres) is null)
        );
    }

    /// <summary>Every road that the fix may lie on. Which one it is depends on where the unit came from, and is left to the fold.</summary>
    public IReadOnlyList<RoadHit> Unit(GeoPoint position, bool mayHold)
    {
        var hits = mayHold ? Within(position, ReportLimits.PlaceMetres) : Locator.Nearest(position, ReportLimits.PlaceMetres);
        return [.. hits.TakeWhile(hit => hit.Metres <= hits[0].Metres + ReportLimits.FixErrorMetres)];
    }

    /// <summary>The roads between the two ends of a stretch; none when an end is off the map, or only a long way round joins them.</summary>
    public IEnumerable<RoadId> Between(GeoPoint first, GeoPoint last) =>
        Locator.Nearest(first, ReportLimits.RoadMetres, 1) is [var from] && Locator.Nearest(last, ReportLimits.RoadMetres, 1) is [var to]
            ? network.WayBetween(from, to, NeighbourhoodMetres + (MostWinding * first.MetresTo(last)))
            : [];

    public IReadOnlyList<RoadId> Roads(ReportGeometry geometry)
    {
        var roads = geometry.RoadsIn(Locator);
        if (roads.Count == 0 && geometry.Swapped().RoadsIn(Locator) is [_, ..] swapped)
        {
            var hits = swapped.Take(MostCandidates).Select(road => network.Project(road, network.MiddleOf(road)));
            fields.HoldFor(
                HoldCause.Swapped,
                "geometry: longitude and latitude seem to be swapped; GeoJSON gives longitude first.",
                Candidates(hits, swapped: true)
            );
        }
        else if (roads.Count == 0)
        {
            fields.HoldFor(
                HoldCause.TooFar,
                "geometry: it follows no road and covers none.",
                Candidates(Locator.Nearest(geometry.Middle, CandidateMetres))
            );
        }

        return roads;
    }

    /// <summary>A point right on a road's line was taken from the map, and has little of the error of a click or a fix.</summary>
    private static double Blur(RoadHit nearest) => nearest.Metres < 0.1 ? 0.1 : 1;

    private static string Text(GeoPoint position) =>
        string.Create(CultureInfo.InvariantCulture, $"{position.Lat:0.######}, {position.Lon:0.######}");

    private RoadHit? Unless(IReadOnlyList<RoadHit> hits, GeoPoint position, bool ambiguous)
    {
        if (ambiguous)
        {
            var roads = hits.Take(2)
                .Select(hit =>
                    string.Create(CultureInfo.InvariantCulture, $"{network[hit.Road].Name ?? hit.Road.ToString()} ({hit.Metres:0} m)")
                );
            fields.HoldFor(
                HoldCause.Ambiguous,
                $"at: {Text(position)} is ambiguous between {string.Join(" and ", roads)}.",
                Candidates(hits)
            );
        }

        return hits.Count == 0 || ambiguous ? null : hits[0];
    }

    private IReadOnlyList<RoadHit> Within(GeoPoint position, double metres)
    {
        if (Locator.Nearest(position, metres) is [_, ..] hits)
        {
            return hits;
        }

        var swap = new GeoPoint(position.Lon, position.Lat);
        if (position == default)
        {
            fields.HoldFor(HoldCause.NoPosition, "at: 0, 0 is what a device gives when it has no position.");
        }
        else if (Locator.Nearest(swap, ReportLimits.PlaceMetres) is [_, ..] swapped)
        {
            fields.HoldFor(
                HoldCause.Swapped,
                $"at: latitude and longitude seem to be swapped; {Text(swap)} lies by a road.",
                Candidates(swapped, swapped: true)
            );
        }
        else if (!IsOnEarth(position))
        {
            fields.Refuse<string>("at", "lat must be from -90 to 90.");
        }
        else
        {
            var far = Locator.Nearest(position, CandidateMetres, MostCandidates);
            var distance = far is [var nearest, ..] ? $"{(int)Math.Round(nearest.Metres)} m" : $"more than {CandidateMetres / 1000} km";
            fields.HoldFor(
                HoldCause.TooFar,
                $"at: {Text(position)} is {distance} from the nearest road; the limit is {metres} m.",
                Candidates(far)
            );
        }

        return [];
    }

    private bool IsAtJunction(RoadHit hit) =>
        network.LinksOf(hit.Node.Index).Length > 2
        && hit.At.MetresTo(network.PositionOf(hit.Node)) < Math.Min(Blur(hit) * TieMetres, network[hit.Road].LengthMetres / 4);

    private bool IsRival(IReadOnlyList<RoadHit> hits, int rank)
    {
        var (nearest, other) = (hits[0], hits[rank]);
        var (first, second) = (network[nearest.Road], network[other.Road]);
        var joints = new[] { first.From, first.To }.Intersect([second.From, second.To]).ToList();
        var continuesIt = joints.Exists(node =>
            network.LinksOf(node.Index).Length == 2 && network.PositionOf(node).MetresTo(nearest.At) <= ReportLimits.FixErrorMetres
        );
        var onlyTouchesANearerRoad =
            other.Share is 0 or 1 && hits.Take(rank).Any(hit => network[hit.Road].From == other.Node || network[hit.Road].To == other.Node);
        var onTwoLevels = joints.Count == 0 && (first.Bridge != second.Bridge || first.Tunnel != second.Tunnel);
        var tie = Math.Max(onTwoLevels ? LevelsTieMetres : Blur(nearest) * TieMetres, nearest.Metres / 2);
        return !continuesIt && !onlyTouchesANearerRoad && other.Metres - nearest.Metres < tie;
    }

    private List<Candidate> Candidates(IEnumerable<RoadHit> hits, bool swapped = false) =>
        [.. hits.Take(MostCandidates).Select(hit => Candidate.Of(hit, network) with { Swapped = swapped })];
}
