using System.Security.Claims;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Operations.Roads;
using Operations.Roads.Snapping;
using Operations.Server.Incidents;
using Operations.Server.Networks;

namespace Operations.Server.Field.Maps;

/// <param name="Credit">To be shown with the map.</param>
internal sealed record CellContent(string Cell, IReadOnlyList<CellRoad> Roads, IReadOnlyList<CellPlace> Places, string? Credit);

/// <param name="Line">Longitude and latitude, from the node <paramref name="From"/> to the node <paramref name="To"/>.</param>
internal sealed record CellRoad(RoadId Id, string? Name, RoadClass Class, NodeId From, NodeId To, IReadOnlyList<double[]> Line);

internal sealed record CellPlace(string Name, GeoPoint At);

/// <summary>Roads and villages of the phone's own incident, for it to keep. They say nothing of what has happened there.</summary>
internal static class MapRoute
{
    private const int MostCells = 16;

    // About a metre.
    private const int Digits = 5;

    public static void Map(IEndpointRouteBuilder field) => field.MapGet("map", GetAsync);

    private static async Task<IReadOnlyList<CellContent>> GetAsync(
        string cells,
        ClaimsPrincipal user,
        IncidentStore incidents,
        NetworkStore networks,
        CancellationToken cancel
    )
    {
        var wanted = cells.Split(',');
        if (wanted.Length > MostCells)
        {
            throw new BadInputException($"cells: ask for at most {MostCells} at once.");
        }

        var incident = await incidents.GetAsync(Phone.Of(user).Incident, cancel);
        var file = (await networks.SummaryAsync(incident.Ledger.Settings.Network, cancel)).Name.ToLowerInvariant();
        var credit = file.Split('.').Skip(1).Any(ending => ending is "osm" or "pbf") ? "© OpenStreetMap" : null;
        return [.. wanted.Select(MapCell.Parse).Select(cell => ContentOf(cell, incident.Network, credit))];
    }

    private static CellContent ContentOf(MapCell cell, RoadNetwork network, string? credit) =>
        new(
            cell.ToString(),
            [.. RoadLocator.Of(network).InBox(cell.Box).Select(road => RoadOf(road, network))],
            [
                .. network
                    .Places.Where(place => place.Name is not null && MapCell.At(place.At) == cell)
                    .Select(place => new CellPlace(place.Name!, place.At)),
            ],
            credit
        );

    private static CellRoad RoadOf(RoadId id, RoadNetwork network)
    {
        var road = network[id];
        var line = network.ShapeOf(id).ToArray().Select(point => new[] { Math.Round(point.Lon, Digits), Math.Round(point.Lat, Digits) });
        return new CellRoad(id, road.Name, road.Class, road.From, road.To, [.. line]);
    }
}
