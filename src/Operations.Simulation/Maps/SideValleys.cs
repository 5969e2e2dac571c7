using System.Numerics;
using Operations.Roads;
using Operations.Solvers.Search;

namespace Operations.Simulation.Maps;

/// <summary>Draws the valleys that run down to the river, and the passes between them.</summary>
internal sealed class SideValleys(Sketch sketch, Rng rng, PlaceNames names)
{
    private readonly Settlements _settlements = new(sketch, rng);

    /// <summary>Valleys that leave one bank at <paramref name="mouths"/>, northwards (1) or southwards (-1).</summary>
    public void Add(IReadOnlyList<(Vector2 Road, Vector2 River)> mouths, int north)
    {
        var heads = mouths.Select(mouth => AddValley(mouth.Road, mouth.River, north)).ToArray();
        var unlinked = rng.Next(2);
        for (var valley = 1; valley < heads.Length; valley++)
        {
            if (valley % 2 != unlinked)
            {
                var pass = Curves.Hairpins(rng, heads[valley - 1], heads[valley], bow: north * rng.Between(700, 1300));
                sketch.AddRoad($"{names.Next()} Pass", rng.Chance(0.5) ? RoadClass.Tertiary : RoadClass.Track, pass);
            }
        }
    }

    private Vector2 AddValley(Vector2 mouth, Vector2 river, int north)
    {
        var name = names.Next();
        var length = rng.Between(5500, 10500);
        var head = mouth + new Vector2(rng.Between(-700, 700), north * length);
        var (course, bends, ripples) = (Curves.Wave(rng, 850, 8000), Curves.Wave(rng, 75, 800), Curves.Wave(rng, 35, 420));
        var (crossing, bank) = (length * rng.Between(42, 52) / 100f, (2 * rng.Next(2)) - 1);
        float Floor(float x) => (course(x) - course(0)) * Math.Min(1, x / 2000) * Math.Min(1, (length - x) / 2500f);
        float Offset(float x) => bank * MathF.Tanh((crossing - x) / 60) * (125 + bends(x));
        var road = Curves.Winding(mouth, head, x => Floor(x) + Offset(x));
        var stream = Curves.Winding(mouth, head, x => Floor(x) + ripples(x));
        sketch.AddWaterway($"{name} Brook", river: false, [.. stream[8..].Reverse(), river]);

        var bridge = (int)(crossing / Vector2.Distance(mouth, head) * (road.Length - 1));
        sketch.AddRoad($"{name} Valley Road", RoadClass.Secondary, road[..bridge]);
        sketch.AddRoad($"{name} Bridge", RoadClass.Secondary, road[(bridge - 1)..(bridge + 3)], bridge: true);
        sketch.AddRoad($"Upper {name} Road", RoadClass.Tertiary, road[(bridge + 2)..]);

        int At(int leastPercent, int mostPercent) => road.Length * rng.Between(leastPercent, mostPercent) / 100;
        Vector2 Outwards(int side) =>
            Vector2.Normalize((Curves.Across(head - mouth) * side) + new Vector2(0, north * rng.Between(0, 50) / 100f));
        _settlements.Add(name, 10 * rng.Between(35, 160), road, At(22, 30), bank);
        _settlements.Add(names.Next(), 10 * rng.Between(16, 70), road, At(88, 92), -bank);
        _settlements.AddHamlet(names.Next(), road[At(60, 72)], Outwards(-bank));
        if (length > 8000)
        {
            _settlements.AddHamlet(names.Next(), road[At(37, 40)], Outwards(bank));
        }

        var turn = road[At(74, 80)];
        sketch.AddRoad(null, RoadClass.Track, Curves.Hairpins(rng, turn, turn + (Outwards(bank) * rng.Between(600, 1300))));
        return head;
    }
}
