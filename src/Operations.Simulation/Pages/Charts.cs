using System.Globalization;
using System.Xml.Linq;
using Operations.Simulation.Runs;
using Operations.Simulation.Studies;
using static Operations.Simulation.Pages.Markup;

namespace Operations.Simulation.Pages;

internal static class Charts
{
    /// <summary>A bar for each mean, with a whisker for its confidence interval.</summary>
    public static XElement Bars(Measure measure, IReadOnlyList<Series> rows, bool oneColour)
    {
        const double left = 150,
            length = 230,
            rowHeight = 30;
        var most = Math.Max(1e-9, rows.Max(series => series[measure].Mean + series[measure].Margin.GetValueOrDefault()));
        return Figure(
            measure.Name,
            460,
            rowHeight * rows.Count,
            rows.Select(
                (series, row) =>
                {
                    var (mean, margin, y) = (series[measure].Mean, series[measure].Margin.GetValueOrDefault(), rowHeight * (row + 0.5));
                    var (low, high) = (X(Math.Max(0, mean - margin)), X(mean + margin));
                    return Tag(
                        "g",
                        Tag("title", $"{series.Name}: {Findings.Text(series[measure], measure.Format)}"),
                        Label(left - 8, y + 4, series.Name, "end"),
                        Tag(
                            "rect",
                            ("x", left),
                            ("y", y - 10),
                            ("width", X(mean) - left),
                            ("height", 20),
                            ("fill", ColourOf(oneColour ? 0 : row)),
                            ("opacity", 0.8)
                        ),
                        Stroke(Line([(low, y - 4), (low, y + 4), (low, y), (high, y), (high, y - 4), (high, y + 4)]), "#1c2430", 1.2),
                        Label(high + 6, y + 4, Findings.Text(new Estimate(mean, null), measure.Format))
                    );
                }
            )
        );

        double X(double value) => left + (length * value / most);
    }

    /// <summary>The area under each line is its person-hours.</summary>
    public static XElement Recovery(IReadOnlyList<Series> rows)
    {
        const double left = 64,
            right = 930,
            top = 14,
            bottom = 290;
        const int samples = 300;
        var ends = rows.SelectMany(series => series.Outcomes).Select(outcome => outcome.Timeline[^1].Seconds).Order().ToArray();
        var hours = Ticks((double)ends[ends.Length * 3 / 4] / Durations.Hour);
        var curves = rows.Select(series =>
                Enumerable
                    .Range(0, samples + 1)
                    .Select(sample => hours[^1] * sample / samples)
                    .Select(hour => (Hour: hour, People: series.Outcomes.Average(outcome => PeopleAt(outcome, hour))))
                    .ToArray()
            )
            .ToArray();
        var people = Ticks(curves.Max(curve => curve.Max(point => point.People)));
        return Figure(
            "People cut off, averaged over the disasters",
            960,
            335,
            people.Select(tick =>
                Tag("g", Stroke(Line([(left, Y(tick)), (right, Y(tick))]), "#dde2e8", 1), Label(left - 8, Y(tick) + 4, Text(tick), "end"))
            ),
            hours.Select(tick => Label(X(tick), bottom + 18, Text(tick), "middle")),
            Label((left + right) / 2, bottom + 38, "hours after the onset", "middle"),
            curves.Select(
                (curve, row) =>
                    Tag(
                        "g",
                        Stroke(Line(curve.Select(point => (X(point.Hour), Y(point.People)))), ColourOf(row), row == 0 ? 3 : 1.7),
                        Stroke(Line([(right - 190, top + 16 + (20 * row)), (right - 166, top + 16 + (20 * row))]), ColourOf(row), 3),
                        Label(right - 158, top + 20 + (20 * row), rows[row].Name)
                    )
            )
        );

        double X(double hour) => left + ((right - left) * hour / hours[^1]);

        double Y(double count) => bottom - ((bottom - top) * count / people[^1]);

        static string Text(double tick) => tick.ToString("#,0.#", CultureInfo.InvariantCulture);

        static int PeopleAt(Outcome outcome, double hour) =>
            outcome.Timeline.Last(sample => sample.Seconds <= hour * Durations.Hour).People;
    }

    /// <summary>Round numbers from 0 to <paramref name="most"/> or just beyond.</summary>
    private static double[] Ticks(double most)
    {
        most = Math.Max(1, most);
        var power = Math.Pow(10, Math.Floor(Math.Log10(most / 7)));
        var step =
            power
            * (most / 7 / power) switch
            {
                <= 1 => 1,
                <= 2 => 2,
                <= 5 => 5,
                _ => 10,
            };
        return [.. Enumerable.Range(0, (int)Math.Ceiling(most / step) + 1).Select(tick => tick * step)];
    }
}
