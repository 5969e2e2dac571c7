using System.Text.Json.Nodes;

namespace Operations.Server.Tests.Compatibility;

public sealed class ApiCompatibilityTests(ServerFixture server)
{
    private static JsonNode Pinned => JsonNode.Parse(File.ReadAllText(KeptFiles.PathOf("openapi.json")))!;

    [Fact]
    public async Task The_api_keeps_every_promise_of_the_pinned_document()
    {
        var current = JsonNode.Parse(await server.Http.GetStringAsync("/openapi/v1.json"))!;
        Assert.Equal("", string.Join('\n', new ApiChanges(Pinned, current).Breaking()));
    }

    [Theory]
    [InlineData("paths|/api/incidents/{id}/plan", null, "GET /api/incidents/{id}/plan: is gone")]
    [InlineData("paths|/api/incidents/{id}/plan|get|parameters", "[]", "parameter.version is gone")]
    [InlineData(
        "paths|/api/incidents|post|requestBody|content|application/json|schema|required",
        """["goal"]""",
        "body.goal has become required"
    )]
    [InlineData("components|schemas|Score|properties|late", null, ".late is gone")]
    [InlineData("components|schemas|Score|properties|late|type", "\"string\"", ".late has another type")]
    [InlineData("components|schemas|Score|required", "[]", ".late is no longer sure to be there")]
    [InlineData("components|schemas|ReportStatus|enum", """["accepted"]""", "has lost the value held")]
    [InlineData("components|schemas|IncidentEventRoadBlocked|properties|cause", null, "as RoadBlocked.cause is gone")]
    public void A_breaking_change_is_found(string path, string? value, string finding) =>
        Assert.Contains(new ApiChanges(Pinned, Changed(path, value)).Breaking(), change =>
            change.EndsWith(finding, StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("paths|/api/new", """{"get":{}}""")]
    [InlineData("components|schemas|Score|properties|fuel", """{"type":"number"}""")]
    public void An_addition_breaks_nothing(string path, string value) =>
        Assert.Empty(new ApiChanges(Pinned, Changed(path, value)).Breaking());

    private static JsonNode Changed(string path, string? value)
    {
        var (document, keys) = (Pinned, path.Split('|'));
        keys[..^1].Aggregate(document, (node, key) => node[key]!)[keys[^1]] = value is null ? null : JsonNode.Parse(value);
        return document;
    }
}
