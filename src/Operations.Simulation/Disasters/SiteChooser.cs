using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Roads.Snapping;
using Operations.Simulation.Maps;
using Operations.Solvers.Search;

namespace Operations.Simulation.Disasters;

/// <summary>Picks a depot, a dump and villages from a map's places, and invents villages where it has too few.</summary>
internal static class SiteChooser
{
    private const double SnapMetres = 400;
    private const int FewestVillages = 12;
    private const int TownPeople = 1000;

    public static IReadOnlyList<Site> Choose(RoadNetwork network, DisasterOptions options, Rng rng)
    {
        var (locator, parts) = (RoadLocator.Of(network), NetworkParts.Of(network));
        var places = network
            .Places.SelectMany(place => RoadsOf(place).Take(1), (place, hit) => (Place: place, hit.Node))
            .Where(snapped => parts.PartOf(snapped.Node) == 0)
            .ToArray();
        var settlements = places.Where(snapped => snapped.Place is { Kind: PlaceKind.Settlement, People: > 0, Name: not null }).ToArray();
        rng.Shuffle(settlements.AsSpan());
        List<(string? Name, NodeId Node, int People)> villages =
        [
            .. settlements
                .DistinctBy(snapped => snapped.Node)
                .OrderBy(snapped => snapped.Place.PeopleGuessed)
                .Take(options.MostVillages)
                .Select(snapped => (snapped.Place.Name, snapped.Node, snapped.Place.People)),
        ];
        NodeId[] mainland =
        [
            .. Enumerable.Range(0, network.NodeCount).Select(node => new NodeId(node)).Where(node => parts.PartOf(node) == 0),
        ];
        var names = new PlaceNames(rng);
        while (villages.Count < Math.Min(Math.Min(FewestVillages, options.MostVillages), mainland.Length))
        {
            var remote = Enumerable
                .Range(0, 8)
                .Select(_ => rng.Pick(mainland))
                .MaxBy(node => villages.Select(village => Metres(village.Node, node)).DefaultIfEmpty().Min());
            villages.Add((names.Next(), remote, 10 * rng.Between(10, 120)));
        }

        var centre = villages.MaxBy(village => village.People);
        var (station, yard) = options.Depot is { } given
            ? ("the given position", Snapped(given))
            : Nearest(PlaceKind.FireStation).FirstOrDefault(($"{centre.Name} depot", centre.Node));
        var fromYard = new PathTree(network, yard).Reached;
        return
        [
            SiteAt("depot", SiteKind.Depot, station ?? "Fire station", yard),
            SiteAt("dump", SiteKind.Dump, "Debris dump", fromYard[fromYard.Count / 6]),
            .. Nearest(PlaceKind.Hospital)
                .Take(1)
                .Select(hospital => SiteAt("hospital", SiteKind.Hospital, hospital.Name ?? "Hospital", hospital.Node)),
            .. villages.Select(
                (village, index) =>
                    SiteAt($"village-{index + 1}", SiteKind.Settlement, village.Name, village.Node) with
                    {
                        People = village.People,
                    }
            ),
        ];

        // The point that stands for a town is often beside a driveway, and blocking that would not cut the town off.
        IEnumerable<RoadHit> RoadsOf(MapPlace place) =>
            locator
                .Nearest(place.At, SnapMetres, most: 60)
                .OrderBy(hit => network[hit.Road].Class > (place.People > TownPeople ? RoadClass.Tertiary : RoadClass.Residential));

        NodeId Snapped(GeoPoint depot) =>
            locator.Nearest(depot, SnapMetres, most: 1) is [var hit] && parts.PartOf(hit.Node) == 0
                ? hit.Node
                : throw new BadInputException($"The depot is not within {SnapMetres} m of the map's main network. Latitude comes first.");

        double Metres(NodeId from, NodeId to) => network.PositionOf(from).MetresTo(network.PositionOf(to));

        IEnumerable<(string? Name, NodeId Node)> Nearest(PlaceKind kind) =>
            places
                .Where(snapped => snapped.Place.Kind == kind)
                .OrderBy(snapped => Metres(snapped.Node, centre.Node))
                .Select(snapped => (snapped.Place.Name, snapped.Node));

        Site SiteAt(string id, SiteKind kind, string? name, NodeId node) => new(id, kind, node, Name: name, At: network.PositionOf(node));
    }
}
