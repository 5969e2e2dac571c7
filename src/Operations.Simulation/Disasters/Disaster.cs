using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Simulation.Disasters;

/// <summary>The hidden truth: all that will happen whatever anyone does. It is drawn in advance, so that every policy meets the same.</summary>
/// <param name="Sites">The depot comes first.</param>
/// <param name="Sweep">The roads that scouts are asked to drive.</param>
internal sealed record Disaster(
    RoadNetwork Network,
    DisasterOptions Options,
    IReadOnlyList<Site> Sites,
    IReadOnlyList<Unit> Units,
    IReadOnlyList<Damage> Damage,
    IReadOnlyList<Demand> Demands,
    IReadOnlyList<Breakdown> Breakdowns,
    IReadOnlyList<RoadId> Sweep
)
{
    public Site Depot => Sites[0];

    /// <summary>The settlements that crews can reconnect: those not behind a closed road or a gap in the map.</summary>
    public IReadOnlyList<Site> Reachable()
    {
        var closed = Damage.Where(damage => damage.WorkSeconds is null).Select(damage => damage.Road).ToHashSet();
        var ways = PathTree.Avoiding(Network, Depot.Node, closed.Contains);
        return [.. Sites.Where(site => site.People > 0 && ways.Reaches(site.Node))];
    }

    /// <summary>The same disaster, with every blockage and its true size known from the moment that it happens.</summary>
    public Disaster Revealed() =>
        this with
        {
            Options = Options with { LateShare = 0, EstimateFactor = 1 },
            Damage = [.. Damage.Select(damage => damage with { PhonedInAt = damage.StrikesAt, GuessFactor = 1 })],
        };
}

/// <param name="WorkSeconds">Null for a road that no crew can open.</param>
internal sealed record Damage(RoadId Road, string? Cause, int? WorkSeconds)
{
    public int StrikesAt { get; init; }

    /// <summary>When a resident reports it, unless a unit has found it by then.</summary>
    public int PhonedInAt { get; init; }

    /// <summary>The first report's estimate, over the true work.</summary>
    public double GuessFactor { get; init; } = 1;

    public string? Equipment { get; init; }

    /// <summary>Work cannot begin earlier.</summary>
    public int SafeFrom { get; init; }

    public double? DebrisCubicMetres { get; init; }
}

/// <summary>A need arises, or grows by <paramref name="Quantity"/> when it has arisen before.</summary>
internal sealed record Demand(int At, string Need, string Site, Commodity Commodity, double Quantity, int Deadline, int Priority);

internal sealed record Breakdown(string Unit, int At, int Seconds);
