using System.Globalization;
using Operations.Simulation.Disasters;

namespace Operations.Simulation.Studies;

/// <summary>All that one call of the simulator found, and its tables. A part that was not asked for is empty.</summary>
/// <param name="Sample">The disaster of the first seed.</param>
/// <param name="Fleets">The planner with different numbers of crews.</param>
internal sealed record Findings(
    string Map,
    Disaster Sample,
    int Seeds,
    IReadOnlyList<Series> Policies,
    IReadOnlyList<Series> Fleets,
    IReadOnlyList<CriticalStretch> Critical
)
{
    public bool HasRuns => Policies.Count + Fleets.Count > 0;

    public IEnumerable<string> Faults => Policies.Concat(Fleets).SelectMany(series => series.Faults).Distinct();

    public string Setting =>
        FormattableString.Invariant(
            $"{Map}: {Sample.Network.RoadCount:N0} roads, {Sample.Sites.Count(site => site.People > 0)} villages, depot at {Sample.Depot.Name}."
        )
        + (
            !HasRuns
                ? ""
                : FormattableString.Invariant(
                    $" {Seeds} {(Seeds == 1 ? "disaster" : "disasters")} from seed {Sample.Options.Seed}, each of {Sample.Options.Blockages} blockages and {Sample.Options.Aftershocks} aftershocks,"
                )
                    + FormattableString.Invariant(
                        $" with {Sample.Options.Crews} crews and {Sample.Options.Trucks} trucks. Means ± 95% confidence."
                    )
        );

    public string Verdict
    {
        get
        {
            var outcomes = Policies.Concat(Fleets).SelectMany(series => series.Outcomes).Distinct().ToArray();
            var (plans, faults, unfinished) = (
                outcomes.Sum(run => run.Plans),
                Faults.Count(),
                Policies.Concat(Fleets).SelectMany(series => series.Unfinished).ToArray()
            );
            return FormattableString.Invariant($"{plans:N0} plans checked: ")
                + (faults == 0 ? "no unit was sent over a road known to be blocked, and all goods add up." : $"{faults} faults.")
                + (unfinished is [] ? "" : $" Someone was still waiting after a week in: {string.Join("; ", unfinished)}.");
        }
    }

    public static Table Compare(string heading, IReadOnlyList<Series> rows) =>
        new(
            [heading, .. Measure.All.Select(measure => measure.Name), "Person-hours against the first"],
            [
                .. rows.Select(series =>
                    (string[])
                        [
                            series.Name,
                            .. Measure.All.Select(measure => Text(series[measure], measure.Format)),
                            series == rows[0] ? "" : Percent(series.ChangeFrom(rows[0], Measure.CutOff)),
                        ]
                ),
            ]
        );

    public static string Text(Estimate estimate, string format) =>
        estimate.Mean.ToString(format, CultureInfo.InvariantCulture)
        + (estimate.Margin is { } margin ? $" ± {margin.ToString(format, CultureInfo.InvariantCulture)}" : "");

    public static string Percent(Estimate? change) =>
        change is var (mean, margin) ? $"{(mean > 0 ? "+" : "")}{Text(new Estimate(100 * mean, 100 * margin), "0.0")}%" : "";

    public Table CriticalTable() =>
        new(
            ["Road", "km", "People cut off", "Detour (person-minutes)", "Villages", "Latitude, longitude"],
            [
                .. Critical.Select(
                    (stretch, index) =>
                        (string[])
                            [
                                $"{index + 1}. {stretch.Name ?? "Unnamed road"}",
                                FormattableString.Invariant($"{stretch.Metres / 1000:0.0#}"),
                                FormattableString.Invariant($"{stretch.PeopleCutOff:N0}"),
                                FormattableString.Invariant($"{stretch.DetourPersonMinutes:N0}"),
                                string.Join(", ", stretch.Villages.Take(2))
                                    + (stretch.Villages.Count > 2 ? $" and {stretch.Villages.Count - 2} more" : ""),
                                FormattableString.Invariant($"{stretch.At.Lat:0.0000}, {stretch.At.Lon:0.0000}"),
                            ]
                ),
            ]
        );
}
