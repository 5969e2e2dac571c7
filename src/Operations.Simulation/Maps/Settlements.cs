using System.Numerics;
using Operations.Roads;
using Operations.Solvers.Search;

namespace Operations.Simulation.Maps;

/// <summary>Draws villages and towns, with their streets, beside a road.</summary>
internal sealed class Settlements(Sketch sketch, Rng rng)
{
    private static readonly string[] Streets =
    [
        "Church Street",
        "Mill Lane",
        "School Road",
        "Fountain Street",
        "Orchard Lane",
        "Market Street",
        "Smithy Lane",
        "Upper Street",
        "Chestnut Walk",
        "Quarry Road",
        "Meadow Lane",
        "Tannery Row",
        "Chapel Rise",
        "Sawmill Road",
    ];

    /// <summary>A crooked grid of streets on one side (1 left, -1 right) of the road's point <paramref name="index"/>.</summary>
    /// <returns>Its far corners and its middle, where public buildings can stand.</returns>
    public Vector2[] Add(string name, int people, Vector2[] road, int index, int side)
    {
        var columns = Math.Clamp((int)Math.Sqrt(people / 45.0), 2, 13);
        var rows = Math.Max(1, columns * 2 / 3);
        var first = Math.Clamp(index - (2 * (columns - 1)), 0, road.Length - (4 * columns));
        var outwards = Curves.Across(road[first + (4 * (columns - 1))] - road[first]) * side;
        var corners = new Vector2[columns, rows + 1];
        for (var column = 0; column < columns; column++)
        {
            corners[column, 0] = road[first + (4 * column)];
            for (var row = 1; row <= rows; row++)
            {
                corners[column, row] =
                    corners[column, row - 1] + (outwards * 105) + new Vector2(rng.Between(-17, 17), rng.Between(-17, 17));
            }
        }

        // Streets reach furthest from the road in the middle, so that the outline is round.
        var depths = Enumerable
            .Range(0, columns)
            .Select(column => Math.Max(1, (int)Math.Round(rows * Math.Sin(Math.PI * (column + 0.7) / (columns + 0.4))) - rng.Next(2)))
            .ToArray();
        var street = rng.Next(Streets.Length);
        for (var column = 0; column < columns; column++)
        {
            var points = Enumerable.Range(0, depths[column] + 1).Select(row => corners[column, row]);
            sketch.AddRoad(Streets[(street + column) % Streets.Length], RoadClass.Residential, [.. points]);
            for (var row = 1; column > 0 && row <= Math.Min(depths[column - 1], depths[column]); row++)
            {
                if (row == 1 || rng.Chance(0.8))
                {
                    var cross = Streets[(street + columns + row) % Streets.Length];
                    sketch.AddRoad(cross, RoadClass.Residential, [corners[column - 1, row], corners[column, row]]);
                }
            }
        }

        sketch.AddPlace(PlaceKind.Settlement, name, corners[columns / 2, depths[columns / 2] / 2], people);
        return [corners[0, 1], corners[columns - 1, 1], corners[columns / 2, depths[columns / 2]]];
    }

    /// <summary>A few houses at the top of a climb.</summary>
    public void AddHamlet(string name, Vector2 foot, Vector2 direction)
    {
        var top = foot + (direction * rng.Between(900, 1500));
        sketch.AddRoad($"{name} Road", RoadClass.Unclassified, Curves.Hairpins(rng, foot, top));
        foreach (var side in (ReadOnlySpan<int>)[-1, 1])
        {
            var end = top + (Curves.Across(direction) * side * rng.Between(90, 220)) + (direction * rng.Between(40, 140));
            sketch.AddRoad(rng.Pick(Streets), RoadClass.Residential, Curves.Winding(top, end, Curves.Wave(rng, 25, 300)));
        }

        sketch.AddPlace(PlaceKind.Settlement, name, top, 5 * rng.Between(7, 30));
    }
}
