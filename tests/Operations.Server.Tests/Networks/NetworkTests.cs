using System.Net;
using System.Text.Json;
using Operations.Server.Networks;

namespace Operations.Server.Tests.Networks;

public sealed class NetworkTests(ServerFixture server)
{
    private const string OneWayStreet = """
        <osm version="0.6">
          <node id="1" lat="42.5" lon="1.5"/><node id="2" lat="42.501" lon="1.5"/>
          <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/><tag k="oneway" v="yes"/><tag k="name" v="Carrer Major"/></way>
        </osm>
        """;

    [Fact]
    public async Task An_uploaded_map_is_listed_and_its_roads_come_back_as_GeoJson()
    {
        var network = await TestIncident.ReadAsync<NetworkSummary>(UploadAsync("name=street.osm&forbidWrongWay=true", OneWayStreet));

        Assert.Equal((1, 2), (network.Roads, network.Nodes));
        Assert.Contains(await TestIncident.ReadAsync<NetworkSummary[]>(server.Http.GetAsync("/api/networks")), listed =>
            listed.Id == network.Id
        );
        var road = (await TestIncident.ReadAsync<JsonElement>(server.Http.GetAsync($"/api/networks/{network.Id}/roads"))).GetProperty(
            "features"
        )[0];
        Assert.Equal("[[1.5,42.5],[1.5,42.501]]", road.GetProperty("geometry").GetProperty("coordinates").GetRawText());
        Assert.Equal("Carrer Major", road.GetProperty("properties").GetProperty("name").GetString());
        Assert.Equal(JsonValueKind.Null, road.GetProperty("properties").GetProperty("backwardSeconds").ValueKind);
    }

    [Fact]
    public async Task The_same_file_gets_the_same_id_even_when_sent_twice_at_once()
    {
        var uploads = await Task.WhenAll(
            Enumerable.Range(0, 2).Select(_ => TestIncident.ReadAsync<NetworkSummary>(UploadAsync("name=a.osm", OneWayStreet)))
        );
        Assert.Equal(uploads[0].Id, uploads[1].Id);
    }

    [Theory]
    [InlineData("", OneWayStreet, "?name=")]
    [InlineData("name=empty.osm", "", "empty")]
    [InlineData("name=page.osm", "<html></html>", "page.osm")]
    public Task A_bad_upload_names_its_cause(string query, string file, string cause) =>
        UploadAsync(query, file).IsRefusedAsync(HttpStatusCode.BadRequest, cause);

    [Fact]
    public Task An_unknown_network_is_not_found() =>
        server.Http.GetAsync("/api/networks/nowhere/roads").IsRefusedAsync(HttpStatusCode.NotFound, "nowhere");

    private Task<HttpResponseMessage> UploadAsync(string query, string file) =>
        server.Http.PostAsync($"/api/networks?{query}", new StringContent(file));
}
