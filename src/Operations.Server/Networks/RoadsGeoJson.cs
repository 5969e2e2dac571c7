using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Operations.Incidents;
using Operations.Roads;

namespace Operations.Server.Networks;

/// <summary>Streams a network's roads, so that a city never stands in memory as text.</summary>
internal static class RoadsGeoJson
{
    public const string ContentType = "application/geo+json";

    /// <summary>Here null says something: the road cannot be driven that way.</summary>
    private static readonly JsonSerializerOptions WithNulls = new(OpsJson.Options) { DefaultIgnoreCondition = JsonIgnoreCondition.Never };

    public static Task WriteAsync(RoadNetwork network, HttpResponse response, CancellationToken cancellation)
    {
        var features = network.RoadIds.Select(id =>
        {
            var road = network[id];
            return new
            {
                Type = "Feature",
                Id = id,
                Properties = new
                {
                    Id = id,
                    road.From,
                    road.To,
                    road.ForwardSeconds,
                    road.BackwardSeconds,
                    road.Name,
                    road.Class,
                    road.OneWay,
                },
                Geometry = new
                {
                    Type = "LineString",
                    Coordinates = network.ShapeOf(id).ToArray().Select(point => new[] { point.Lon, point.Lat }),
                },
            };
        });
        return response.WriteAsJsonAsync(new { Type = "FeatureCollection", Features = features }, WithNulls, ContentType, cancellation);
    }
}
