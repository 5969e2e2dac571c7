using System.Text.Json;
using Operations.Roads;

namespace Operations.Formats.Tests.Networks;

public class LayerTests
{
    private static readonly object EastWest = Line([
        [0, 0],
        [200, 0],
    ]);

    [Theory]
    [InlineData(0, 3, 1)]
    [InlineData(1, 3, 1)]
    [InlineData(-1, 3, 1)]
    [InlineData(5, 2, 2)]
    public void A_line_that_ends_on_another_or_misses_it_by_a_metre_joins_it(double endsAt, int roads, int parts)
    {
        var import = Layer(
            EastWest,
            Line([
                [100, 100],
                [100, endsAt],
            ])
        );

        Assert.Equal((roads, parts), (import.Network.RoadCount, import.Parts.Count));
    }

    [Fact]
    public void Four_ends_that_all_miss_become_one_junction()
    {
        var import = Layer(
            Line([
                [-100, 0],
                [-0.6, 0],
            ]),
            Line([
                [100, 0],
                [0.6, 0],
            ]),
            Line([
                [0, 100],
                [0, 0.6],
            ]),
            Line([
                [0, -100],
                [0, -0.6],
            ])
        );

        Assert.Equal((4, 5), (import.Network.RoadCount, import.Network.NodeCount));
    }

    [Fact]
    public void Lines_that_cross_meet_unless_one_is_a_bridge_or_the_user_says_not()
    {
        double[][] northSouth =
        [
            [100, -100],
            [100, 100],
        ];

        Assert.Equal(1, Layer(EastWest, Line(northSouth)).Parts.Count);
        Assert.Equal(2, Layer(EastWest, Line(northSouth, new { bridge = "T" })).Parts.Count);
        Assert.Equal(2, Read.Network(Json(EastWest, Line(northSouth)), new NetworkOptions { JoinCrossings = false }).Parts.Count);
    }

    [Fact]
    public void A_road_that_ends_under_a_bridge_does_not_lead_onto_it() =>
        Assert.Equal(
            2,
            Layer(
                Line(
                    [
                        [0, 0],
                        [200, 0],
                    ],
                    new { bridge = "yes" }
                ),
                Line([
                    [100, 100],
                    [100, 1],
                ])
            ).Parts.Count
        );

    [Fact]
    public void In_a_layer_split_at_its_junctions_a_lone_crossing_is_an_overpass()
    {
        var comb = Enumerable
            .Range(0, 12)
            .SelectMany(tooth =>
                new[]
                {
                    Line([
                        [tooth * 50, 0],
                        [(tooth + 1) * 50, 0],
                    ]),
                    Line([
                        [tooth * 50, 0],
                        [tooth * 50, 40],
                    ]),
                }
            );
        var import = Layer([
            .. comb,
            Line([
                [25, -50],
                [25, 90],
            ]),
        ]);

        Assert.Equal(2, import.Parts.Count);
        Assert.Contains(import.Warnings, warning => warning.Contains("overpasses"));
    }

    [Fact]
    public void A_street_drawn_once_for_each_direction_is_one_two_way_road()
    {
        var road = Assert.Single(
            Layer(
                    Line(
                        [
                            [0, 0],
                            [90, 5],
                            [200, 0],
                        ],
                        new { oneway = "FT" }
                    ),
                    Line(
                        [
                            [0, 0],
                            [90, 5],
                            [200, 0],
                        ],
                        new { oneway = "TF" }
                    )
                )
                .Roads()
        );

        Assert.False(road.OneWay);
    }

    [Fact]
    public void Railways_and_paths_are_left_out_and_counted()
    {
        var import = Layer(
            Line(
                [
                    [0, 0],
                    [200, 0],
                ],
                new { NAME = "Railway Street", fclass = "primary" }
            ),
            Line(
                [
                    [0, 50],
                    [200, 50],
                ],
                new { fclass = "rail" }
            ),
            Line(
                [
                    [0, 50],
                    [200, 50],
                ],
                new { type = "Bridges and elevated highways" }
            ),
            Line(
                [
                    [0, 90],
                    [200, 90],
                ],
                new { railway = "disused" }
            ),
            Line(
                [
                    [0, 130],
                    [200, 130],
                ],
                new { fclass = "footway" }
            )
        );

        Assert.Equal([("Railway Street", RoadClass.Primary)], import.Roads().Select(road => (road.Name, road.Class)));
        Assert.Equal(
            [
                "Left out: 2 railways, the first being feature 2.",
                "Left out: 1 railway bridges, the first being feature 3.",
                "Left out: 1 paths, the first being feature 5.",
            ],
            import.Warnings
        );
    }

    [Fact]
    public void Parts_and_heights_are_read_and_a_broken_feature_costs_only_itself()
    {
        var import = Read.Network(
            """
            {"type":"FeatureCollection","features":[
              {"type":"Feature","geometry":{"type":"MultiLineString","coordinates":[[[1.5,42.5,900],[1.501,42.5,910]],[[1.501,42.5,910],["1.502","42.5",920]]]}},
              {"type":"Feature","geometry":{"type":"LineString","coordinates":[[1.5,42.5]]}}]}
            """
        );

        Assert.Equal((2, 1), (import.Network.RoadCount, import.Parts.Count));
        Assert.Contains("1 unreadable", Assert.Single(import.Warnings));
    }

    [Fact]
    public void Projected_positions_with_no_coordinate_system_are_refused_until_one_is_given()
    {
        const string Metres = """{"type":"Feature","geometry":{"type":"LineString","coordinates":[[500000,5600000],[500100,5600000]]}}""";

        Read.Refuses(() => Read.Network(Metres), "Give its coordinate system");
        Read.Refuses(() => Read.Network(Metres, new NetworkOptions { Crs = "EPSG:1234" }), "not built in");
        Assert.Equal(9, Read.Network(Metres, new NetworkOptions { Crs = "EPSG:25832" }).Network.PositionOf(new NodeId(0)).Lon, 6);
    }

    [Theory]
    [InlineData("ahr-2021-EMSR517-roads-graded.geojson", 7390, 50.5, 7.0, "187 railways")]
    [InlineData("arizona-streets-stateplane-feet.shp.zip", 293, 33.41, -111.83, null)]
    [InlineData("manhattan-tiger-no-prj.shp.zip", 8334, 40.75, -73.98, "no .prj")]
    public void A_real_layer_lands_where_it_belongs(string name, int roads, double lat, double lon, string? warning)
    {
        var import = Read.Network(File.ReadAllBytes(SampleData.PathOf($"layers/{name}")));

        Assert.InRange(import.Network.RoadCount, roads * 0.98, roads * 1.02);
        Assert.InRange(import.Parts.LargestRoads, roads * 0.95, roads);
        Assert.InRange(import.Network.PositionOf(new NodeId(0)).MetresTo(new GeoPoint(lat, lon)), 0, 12_000);
        Assert.True(warning is null ? import.Warnings.Count == 0 : import.Warnings.Any(text => text.Contains(warning)));
    }

    /// <summary>In metres east and north of a point on the equator.</summary>
    private static object Line(double[][] metres, object? properties = null) =>
        new
        {
            type = "Feature",
            properties,
            geometry = new
            {
                type = "LineString",
                coordinates = metres.Select(point =>
                    new[] { 10 + (point[0] / GeoPoint.MetresPerDegree), point[1] / GeoPoint.MetresPerDegree }
                ),
            },
        };

    private static string Json(params object[] features) => JsonSerializer.Serialize(new { type = "FeatureCollection", features });

    private static NetworkImport Layer(params object[] features) => Read.Network(Json(features));
}
