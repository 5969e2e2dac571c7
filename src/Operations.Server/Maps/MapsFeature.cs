using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Incidents.Events;
using Operations.Roads;
using Operations.Roads.Snapping;
using Operations.Server.Accounts;
using Operations.Server.Networks;

namespace Operations.Server.Maps;

/// <param name="Node">Where it snaps to; null when no road lies within 5 km.</param>
/// <param name="Metres">From the nearest road.</param>
internal sealed record SnappedPlace(
    string Id,
    PlaceKind Kind,
    string? Name,
    GeoPoint At,
    int People,
    bool PeopleGuessed,
    NodeId? Node,
    double? Metres
);

internal sealed record ShapesWanted(IReadOnlyList<RoadId>? Roads = null, IReadOnlyList<NodeId>? Nodes = null);

/// <param name="Line">Longitude and latitude, from the From node to the To node.</param>
internal sealed record RoadShape(
    RoadId Id,
    string? Name,
    RoadClass Class,
    NodeId From,
    NodeId To,
    int Metres,
    string? Near,
    IReadOnlyList<double[]> Line
);

internal sealed record NodeShape(NodeId Id, GeoPoint At, string? Near);

internal sealed record Shapes(IReadOnlyList<RoadShape> Roads, IReadOnlyList<NodeShape> Nodes);

/// <summary>What a screen needs to draw a network and to name things on it.</summary>
internal sealed class MapsFeature : IServerFeature
{
    private const int MostShapes = 20_000;
    private const double SearchMetres = 5000;

    public void AddServices(WebApplicationBuilder builder, ServerOptions options) => builder.Services.AddSingleton<TileRoutes>();

    public void Map(IEndpointRouteBuilder routes)
    {
        var network = routes.MapGroup("/api/networks/{id}").WithTags("Maps").WithMetadata(new NeedsAttribute(Right.Observe));
        network
            .MapGet("tiles/{z}/{x}/{y}", (string id, int z, int x, int y, TileRoutes tiles, HttpContext http) =>
                tiles.GetAsync(id, new(z, x, y), http)
            )
            .Produces<Stream>(contentType: TileRoutes.ContentType)
            .WithSummary("A vector tile of the roads and places");
        network.MapGet("places", PlacesAsync).WithSummary("The map's villages, hospitals and fire stations");
        network.MapPost("shapes", ShapesAsync).WithSummary("The lines and names of some roads, and the positions of some nodes");
        network.MapGet("nearest", NearestAsync).WithSummary("The roads nearest to a position");
        network.MapGet("search", SearchAsync).WithSummary("Places and roads by name");
    }

    private static async Task<IEnumerable<SnappedPlace>> PlacesAsync(string id, NetworkStore networks, CancellationToken cancel)
    {
        var network = await networks.GetAsync(id, cancel);
        return network.Places.Select(place =>
        {
            RoadHit? hit = RoadLocator.Of(network).Nearest(place.At, SearchMetres, most: 1) is [var nearest] ? nearest : null;
            return new SnappedPlace(
                place.Id,
                place.Kind,
                place.Name,
                place.At,
                place.People,
                place.PeopleGuessed,
                hit?.Node,
                hit is null ? null : Math.Ceiling(hit.Value.Metres)
            );
        });
    }

    private static async Task<Shapes> ShapesAsync(string id, ShapesWanted wanted, NetworkStore networks, CancellationToken cancel)
    {
        var network = await networks.GetAsync(id, cancel);
        var (roads, nodes, names) = (wanted.Roads ?? [], wanted.Nodes ?? [], Gazetteer.Of(network));
        if (roads.Count + nodes.Count > MostShapes)
        {
            throw new BadInputException($"roads: ask for at most {MostShapes} roads and nodes at a time.");
        }

        RoadShape RoadOf(RoadId road) =>
            network.Contains(road) && network[road] is var facts
                ? new(
                    road,
                    facts.Name,
                    facts.Class,
                    facts.From,
                    facts.To,
                    (int)Math.Round(facts.LengthMetres),
                    names.Near(network.MiddleOf(road)),
                    LineOf(network, road)
                )
                : throw new BadInputException($"roads: the network has no road {road}.");
        NodeShape NodeOf(NodeId node) =>
            network.Contains(node)
                ? new(node, network.PositionOf(node), names.Near(network.PositionOf(node)))
                : throw new BadInputException($"nodes: the network has no node {node}.");
        return new Shapes([.. roads.Select(RoadOf)], [.. nodes.Select(NodeOf)]);
    }

    private static double[][] LineOf(RoadNetwork network, RoadId road) =>
        Array.ConvertAll(network.ShapeOf(road).ToArray(), point => new[] { Math.Round(point.Lon, 7), Math.Round(point.Lat, 7) });

    private static async Task<IEnumerable<Candidate>> NearestAsync(
        string id,
        double lat,
        double lon,
        NetworkStore networks,
        CancellationToken cancel
    )
    {
        var network = await networks.GetAsync(id, cancel);
        return Math.Abs(lat) <= 90 && Math.Abs(lon) <= 180
            ? RoadLocator.Of(network).Nearest(new GeoPoint(lat, lon), SearchMetres).Select(hit => Candidate.Of(hit, network))
            : throw new BadInputException("lat must be from -90 to 90, and lon from -180 to 180.");
    }

    private static async Task<IReadOnlyList<Find>> SearchAsync(string id, string q, NetworkStore networks, CancellationToken cancel) =>
        Gazetteer
            .Of(await networks.GetAsync(id, cancel))
            .Search(q.Length <= 200 ? q : throw new BadInputException("q: is longer than 200 characters."));
}
