using System.Numerics;
using Operations.Solvers.Search;

namespace Operations.Simulation.Maps;

/// <summary>The shapes that rivers and mountain roads take.</summary>
internal static class Curves
{
    public const float StepMetres = 30;

    /// <summary>A smooth, irregular function that stays within ± <paramref name="height"/>.</summary>
    public static Func<float, float> Wave(Rng rng, float height, float length)
    {
        var (first, second, third) = (Phase(), Phase(), Phase());
        var rate = MathF.Tau / length * (0.85f + (0.3f * (float)rng.NextDouble()));
        return x =>
            height
            * (
                (0.58f * MathF.Sin((rate * x) + first))
                + (0.28f * MathF.Sin((2.17f * rate * x) + second))
                + (0.14f * MathF.Sin((3.71f * rate * x) + third))
            );

        float Phase() => MathF.Tau * (float)rng.NextDouble();
    }

    /// <summary>From one point to another, leaving the straight line by <paramref name="sway"/> of the metres gone. The ends are exact.</summary>
    public static Vector2[] Winding(Vector2 from, Vector2 to, Func<float, float> sway, float stepMetres = StepMetres)
    {
        var length = Vector2.Distance(from, to);
        var across = Across(to - from);
        var steps = Math.Max(2, (int)(length / stepMetres));
        var points = new Vector2[steps + 1];
        for (var step = 1; step < steps; step++)
        {
            var gone = length * step / steps;
            var taper = Math.Min(1, Math.Min(gone, length - gone) / Math.Min(350, length / 3));
            points[step] = Vector2.Lerp(from, to, gone / length) + (across * sway(gone) * taper);
        }

        (points[0], points[steps]) = (from, to);
        return points;
    }

    /// <summary>A climb: loose bends, and stretches of hairpins where it is steep.</summary>
    public static Vector2[] Hairpins(Rng rng, Vector2 from, Vector2 to, float bow = 0)
    {
        var (bends, steepness, drift) = (Wave(rng, 190, 1700), Wave(rng, 1, 1900), Wave(rng, 3, 700));
        var length = Vector2.Distance(from, to);
        return Winding(
            from,
            to,
            x =>
                bends(x)
                + (bow * MathF.Sin(MathF.PI * x / length))
                + (Math.Clamp((steepness(x) * 300) + 30, 0, 150) * MathF.Sin((x / 30) + drift(x))),
            stepMetres: 10
        );
    }

    /// <summary>The unit vector to the left of a direction.</summary>
    public static Vector2 Across(Vector2 direction) => Vector2.Normalize(new Vector2(-direction.Y, direction.X));
}
