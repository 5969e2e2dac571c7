using System.Numerics;
using Operations.Roads;
using Operations.Solvers.Search;

namespace Operations.Simulation.Maps;

/// <summary>A river valley some 30 km long, with two towns, ten side valleys and about forty villages.</summary>
public static class MountainRegion
{
    private const int Points = 1001;
    private const int ValleysPerBank = 5;

    private static readonly GeoPoint Centre = new(43, 43);

    public static GeneratedMap Generate(long seed)
    {
        var rng = new Rng(seed);
        var sketch = new Sketch(Projection(rng));
        var names = new PlaceNames(rng);
        var riverName = names.Next();
        var floor = Curves.Wave(rng, 650, 9000);
        var (river, north, south) = (Along(0, 130, 1300), Along(290, 85, 1500), Along(-290, 70, 2300));
        sketch.AddWaterway($"River {riverName}", river: true, river);

        // A gorge leaves no room for the north bank's road, so everything that passes it must take the highway.
        var gorge = 100 + (200 * rng.Between(2, 3));
        sketch.AddRoad($"{riverName} Highway", RoadClass.Primary, south);
        sketch.AddRoad("Lower Bank Road", RoadClass.Secondary, north[40..(gorge + 41)]);
        sketch.AddRoad("Upper Bank Road", RoadClass.Tertiary, north[(gorge + 150)..961]);
        foreach (var at in (ReadOnlySpan<int>)[40, 230, gorge + 40, gorge + 150, 960])
        {
            var span = Curves.Winding(south[at], north[at], _ => 0);
            var (name, third) = ($"{names.Next()} Bridge", span.Length / 4);
            sketch.AddRoad($"{name} Road", RoadClass.Secondary, span[..(third + 1)]);
            sketch.AddRoad(name, RoadClass.Secondary, span[third..^third], bridge: true);
            sketch.AddRoad($"{name} Road", RoadClass.Secondary, span[^(third + 1)..]);
        }

        AddRiverside(sketch, rng, names, north, south);
        var valleys = new SideValleys(sketch, rng, names);
        valleys.Add(Mouths(north, first: 100), north: 1);
        valleys.Add(Mouths(south, first: 130), north: -1);
        return sketch.Build();

        Vector2[] Along(float offset, float height, float length)
        {
            var bends = Curves.Wave(rng, height, length);
            return
            [
                .. Enumerable
                    .Range(-Points / 2, Points)
                    .Select(i => i * Curves.StepMetres)
                    .Select(x => new Vector2(x, floor(x) + offset + bends(x))),
            ];
        }

        (Vector2, Vector2)[] Mouths(Vector2[] bank, int first) =>
            [
                .. Enumerable
                    .Range(0, ValleysPerBank)
                    .Select(valley => first + (200 * valley) + rng.Between(-22, 22))
                    .Select(at => (bank[at], river[at])),
            ];
    }

    private static void AddRiverside(Sketch sketch, Rng rng, PlaceNames names, Vector2[] north, Vector2[] south)
    {
        var settlements = new Settlements(sketch, rng);
        var (capital, town) = (names.Next(), names.Next());
        var buildings = settlements.Add(capital, 100 * rng.Between(70, 95), south, 430, side: -1);
        sketch.AddPlace(PlaceKind.FireStation, $"{capital} Fire Station", buildings[0]);
        sketch.AddPlace(PlaceKind.Hospital, $"{capital} District Hospital", buildings[2]);
        sketch.AddPlace(
            PlaceKind.FireStation,
            $"{town} Fire Station",
            settlements.Add(town, 100 * rng.Between(26, 38), south, 830, side: -1)[1]
        );
        foreach (
            var (bank, at, side) in (ReadOnlySpan<(Vector2[], int, int)>)
                [(south, 30, -1), (north, 205, 1), (north, 390, 1), (south, 630, -1)]
        )
        {
            settlements.Add(names.Next(), 10 * rng.Between(50, 190), bank, at, side);
        }
    }

    /// <summary>Bends and turns the whole drawing, so that no two valleys run parallel, and lays it on the globe.</summary>
    private static Func<Vector2, GeoPoint> Projection(Rng rng)
    {
        var (arch, lean) = (Curves.Wave(rng, 2400, 46_000), Curves.Wave(rng, 1700, 30_000));
        var turn = Matrix3x2.CreateRotation(rng.Between(-22, 22) / 100f);
        return point =>
        {
            var x = (point.X * (1 + (point.Y * point.Y / 6e8f))) + lean(point.Y + (0.35f * point.X));
            var bent = Vector2.Transform(new Vector2(x, point.Y + arch(x)), turn);
            return new GeoPoint(
                Math.Round(Centre.Lat + (bent.Y / GeoPoint.MetresPerDegree), 7),
                Math.Round(Centre.Lon + (bent.X / GeoPoint.MetresPerDegree / Math.Cos(double.DegreesToRadians(Centre.Lat))), 7)
            );
        };
    }
}
