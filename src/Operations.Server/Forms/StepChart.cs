using Operations.Server.AfterAction;

namespace Operations.Server.Forms;

/// <param name="Dashes">An SVG dash pattern, which tells the lines apart on paper and without colour vision.</param>
internal sealed record ChartLine(string Label, string Colour, string Dashes, Func<AfterActionPoint, double> Value);

/// <summary>Figures over time as inline SVG.</summary>
internal static class StepChart
{
    private const double Left = 64,
        Right = 700,
        Top = 34,
        Bottom = 210;

    public static Html Draw(string title, IReadOnlyList<AfterActionPoint> series, FormWords words, params ChartLine[] lines)
    {
        var (start, span) = (series[0].At, TimeSpan.FromTicks(Math.Max(1, (series[^1].At - series[0].At).Ticks)));
        var highest = Math.Max(4, lines.Max(line => series.Max(line.Value)));
        var tick = RoundedUp(highest / 4);
        var ticks = (int)Math.Ceiling(highest / tick);
        double Y(double value) => Bottom - (value / (tick * ticks) * (Bottom - Top));
        double X(double share) => Left + (share * (Right - Left));
        Html PathOf(ChartLine line) =>
            Html.Of(
                $"M{Left} {Y(line.Value(series[0]))}{series.Select(point => Html.Of($"H{X((point.At - start) / span)}V{Y(line.Value(point))}"))}"
            );

        var grid = Enumerable
            .Range(0, ticks + 1)
            .Select(step =>
                Html.Of(
                    $"""
                    <path d="M{Left} {Y(step * tick)}H{Right}" stroke="#ccc"/>
                    <text x="{Left - 6}" y="{Y(step * tick) + 4}" text-anchor="end">{words.Number(step * tick)}</text>
                    """
                )
            );
        var times = Enumerable
            .Range(0, 4)
            .Select(step =>
                Html.Of(
                    $"""
                    <path d="M{X(step / 3.0)} {Bottom}v5" stroke="#111"/>
                    <text x="{X(step / 3.0)}" y="{Bottom + 18}" text-anchor="{(step == 3 ? "end" : "middle")}">
                    {words.Time(start + (span * step / 3))}</text>
                    """
                )
            );
        var drawn = lines.Select(
            (line, index) =>
                Html.Of(
                    $"""
                    <path d="M{Left + (index * 200)} 12h30{PathOf(
                        line
                    )}" fill="none" stroke="{line.Colour}" stroke-width="2" stroke-dasharray="{line.Dashes}"/>
                    <text x="{Left + (index * 200) + 36}" y="16">{line.Label}</text>
                    """
                )
        );
        return Html.Of($"""<h3>{title}</h3><svg viewBox="0 0 710 236" role="img" aria-label="{title}">{grid}{times}{drawn}</svg>""");
    }

    /// <summary>To 1, 2 or 5 times a power of ten.</summary>
    private static double RoundedUp(double value)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return power
            * (value / power) switch
            {
                <= 1 => 1,
                <= 2 => 2,
                <= 5 => 5,
                _ => 10,
            };
    }
}
