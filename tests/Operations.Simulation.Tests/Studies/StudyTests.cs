using System.Xml.Linq;
using Operations.Roads;
using Operations.Simulation.Pages;
using Operations.Simulation.Studies;
using static Operations.Simulation.Tests.Valley;

namespace Operations.Simulation.Tests.Studies;

public sealed class StudyTests
{
    [Fact]
    public void An_interval_is_Student_s()
    {
        // Standard errors of 0.7071 and 1.6073, and t of 2.776 and 2.045.
        Assert.Equal(1.963, Estimate.Of([1, 2, 3, 4, 5]).Margin!.Value, tolerance: 0.001);
        Assert.Equal(3.287, Estimate.Of(Enumerable.Range(1, 30).Select(value => (double)value)).Margin!.Value, tolerance: 0.002);
        Assert.Equal(new Estimate(7, null), Estimate.Of([7]));
    }

    [Fact]
    public void Pairing_finds_a_steady_gain_among_very_different_disasters() =>
        Assert.Equal(new Estimate(-0.25, 0), Estimate.Change([4, 400, 40_000], [3, 300, 30_000]));

    [Fact]
    public void Critical_roads_are_ranked_by_people_cut_off_and_then_by_detour()
    {
        // A triangle n0 n1 n2, and a dead end n1 n3 n4.
        var network = Of((0, 1), (0, 2), (2, 1), (1, 3), (3, 4));

        var ranked = CriticalRoads.Rank(network, new NodeId(0), [Village(1, 540), Village(4, 60)]);

        Assert.Equal(
            [("r3 r4", 60, 0), ("r0", 0, 600 * 100 / 60.0)],
            ranked.Select(stretch => (string.Join(' ', stretch.Roads), stretch.PeopleCutOff, stretch.DetourPersonMinutes))
        );
    }

    [Fact]
    public void Names_from_the_map_stay_text_in_the_page_and_the_table()
    {
        const string name = "<script>alert(1)</script> | &";
        var disaster = With([]) with { Sites = [Depot, Village(4, 100) with { Name = name }] };
        var findings = new Findings(name, disaster, 1, [], [], CriticalRoads.Rank(Line, Depot.Node, disaster.Sites));

        var page = XElement.Parse(FindingsPage.Render(findings)["<!doctype html>".Length..]);

        Assert.Empty(page.Descendants("script"));
        Assert.Contains(page.Descendants("td"), cell => cell.Value == name);
        Assert.Contains("</script> \\| &", findings.CriticalTable().ToMarkdown());
    }
}
