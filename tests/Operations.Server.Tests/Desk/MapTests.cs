using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using NetTopologySuite.IO.VectorTiles.Mapbox;
using Operations.Server.Maps;
using static Operations.Tests.Support.RiverTown;

namespace Operations.Server.Tests.Desk;

public sealed class MapTests(ServerFixture server)
{
    [Fact]
    public async Task A_tile_holds_every_road_in_its_place_with_its_id_name_and_class()
    {
        var path = await PathAsync();
        var bytes = await server.Http.GetByteArrayAsync($"{path}/tiles/11/1032/756");
        var layers = new MapboxTileReader().Read(new MemoryStream(bytes), new(1032, 756, 11), "number").Layers;

        Assert.Equal([("roads", Network.RoadCount), ("places", 2)], layers.Select(layer => (layer.Name, layer.Features.Count)));
        var lane = layers[0].Features[Lane.Index];
        Assert.Equal(("r5", "Lane", "track"), (lane.Attributes["id"], lane.Attributes["name"], lane.Attributes["class"]));
        Assert.InRange(At(400, 0).MetresTo(new(lane.Geometry.Coordinate.Y, lane.Geometry.Coordinate.X)), 0, 10);
        await server.Http.GetAsync($"{path}/tiles/2/4/0").IsRefusedAsync(HttpStatusCode.NotFound, "no tile");
    }

    [Fact]
    public void A_crowded_tile_has_one_feature_for_each_class()
    {
        var tile = new TileCutter(RandomNetwork.Of(new Random(1), nodes: 13_000, extraRoads: 0), new TileAddress(5, 16, 11)).Cut();
        using var plain = new GZipStream(new MemoryStream(tile), CompressionMode.Decompress);

        var roads = Assert.Single(new MapboxTileReader().Read(plain, new(16, 11, 5)).Layers[0].Features);
        Assert.Equal("motorway", roads.Attributes["class"]);
        Assert.InRange(roads.Geometry.NumGeometries, 12_000, 13_000);
    }

    [Theory]
    [InlineData("julia CLINICA", "Clínica Sant Julià")]
    [InlineData("aixas", "Pont d'Aixàs")]
    [InlineData("cg2", "CG-2")]
    public async Task Search_is_blind_to_case_accents_and_punctuation_and_gives_a_road_once(string query, string name) =>
        Assert.Equal(
            name,
            Assert.Single(await TestIncident.ReadAsync<Find[]>(server.Http.GetAsync($"{await PathAsync()}/search?q={query}"))).Name
        );

    [Fact]
    public async Task Shapes_and_places_come_with_names_and_an_unknown_road_is_named()
    {
        var path = await PathAsync();
        var shapes = await TestIncident.ReadAsync<Shapes>(
            server.Http.PostAsJsonAsync($"{path}/shapes", new { roads = new[] { Outbound } })
        );
        var places = await TestIncident.ReadAsync<SnappedPlace[]>(server.Http.GetAsync($"{path}/places"));

        Assert.Equal(("CG-2", "Pal", 4), (shapes.Roads[0].Name, shapes.Roads[0].Near, shapes.Roads[0].Line.Count));
        Assert.Equal(("Pal", Pal), (places[0].Name, places[0].Node));
        await server
            .Http.PostAsJsonAsync($"{path}/shapes", new { roads = new[] { "r77" } })
            .IsRefusedAsync(HttpStatusCode.BadRequest, "r77");
    }

    private async Task<string> PathAsync() => $"/api/networks/{(await server.OpenIncidentAsync(Network)).Network}";
}
