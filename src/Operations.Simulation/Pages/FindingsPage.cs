using System.Xml.Linq;
using Operations.Simulation.Studies;
using static Operations.Simulation.Pages.Markup;

namespace Operations.Simulation.Pages;

/// <summary>One HTML file with no script and no link to anything else, so that it can be mailed or printed.</summary>
internal static class FindingsPage
{
    private const string Style = """
        body { font: 15px/1.5 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 980px; margin: 0 auto; padding: 16px 20px 48px }
        h1 { margin-bottom: 4px } h2 { margin: 40px 0 8px }
        figure { margin: 20px 0 0; break-inside: avoid } figcaption { font-weight: 600; margin-bottom: 6px }
        svg { width: 100%; font-size: 13px } text { fill: #1c2430 } .rank text { fill: #fff; font-size: 11px; font-weight: 700 }
        .pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(380px, 100%), 1fr)); gap: 0 32px }
        .wide { overflow-x: auto } .wide svg, .wide table { min-width: 720px }
        table { border-collapse: collapse; width: 100%; margin-top: 20px; font-size: 14px }
        th, td { padding: 6px 10px; border-bottom: 1px solid #dde2e8; text-align: left } th { vertical-align: bottom }
        .figures { text-align: right; font-variant-numeric: tabular-nums } td.figures { white-space: nowrap } .fault { color: #c5221f }
        """;

    public static string Render(Findings findings) =>
        "<!doctype html>\n"
        + Tag(
                "html",
                ("lang", "en"),
                Tag(
                    "head",
                    new XElement("meta", new XAttribute("charset", "utf-8")),
                    new XElement(
                        "meta",
                        new XAttribute("name", "viewport"),
                        new XAttribute("content", "width=device-width, initial-scale=1")
                    ),
                    Tag("title", $"Simulation: {findings.Map}"),
                    Tag("style", Style)
                ),
                Tag("body", Tag("h1", "Simulated disasters"), Tag("p", findings.Setting), Sections(findings))
            )
            .ToString(SaveOptions.DisableFormatting);

    private static IEnumerable<XElement> Sections(Findings findings)
    {
        if (findings.HasRuns)
        {
            yield return Tag("p", findings.Verdict, findings.Faults.Take(20).Select(fault => Tag("div", ("class", "fault"), fault)));
        }

        if (findings.Policies.Count > 0)
        {
            yield return Tag(
                "section",
                Tag("h2", "Policies on the same disasters"),
                Tag(
                    "p",
                    "Less is better throughout. Disasters differ far more than policies do, so judge by the table's last column, which pairs them."
                ),
                Wide(Charts.Recovery(findings.Policies)),
                Comparison("Policy", findings.Policies, oneColour: false)
            );
        }

        if (findings.Fleets.Count > 0)
        {
            yield return Tag("section", Tag("h2", "What more crews would bring"), Comparison("Crews", findings.Fleets, oneColour: true));
        }

        if (findings.Critical.Count > 0)
        {
            yield return Tag(
                "section",
                Tag("h2", "The most critical roads"),
                Tag("p", "What the loss of one road, anywhere along the stretch, would do."),
                Wide(CriticalMap.Draw(findings)),
                Wide(Tabulate(findings.CriticalTable()))
            );
        }
    }

    private static XElement[] Comparison(string heading, IReadOnlyList<Series> rows, bool oneColour) =>
        [
            Tag("div", ("class", "pair"), Measure.All.Select(measure => Charts.Bars(measure, rows, oneColour))),
            Wide(Tabulate(Findings.Compare(heading, rows))),
        ];

    private static XElement Wide(XElement content) => Tag("div", ("class", "wide"), ("tabindex", 0), content);

    private static XElement Tabulate(Table table)
    {
        return Tag("table", Tag("thead", Row("th", table.Headings)), Tag("tbody", table.Rows.Select(cells => Row("td", cells))));

        XElement Row(string kind, string[] cells) =>
            Tag("tr", cells.Select((cell, column) => Tag(kind, table.IsFigures(column) ? ("class", "figures") : null, cell)));
    }
}
