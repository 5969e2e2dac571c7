using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Roads.Graphs;

namespace Operations.Planning.Hauling;

internal readonly record struct Load(Pile Pile, double CubicMetres);

/// <summary>Loads, then a dump. A hauler's first trip may also carry what is aboard already, or only that.</summary>
internal sealed record Trip(List<Load> Loads, double Aboard = 0)
{
    /// <summary>Less is a rounding error.</summary>
    public const double LeastLoad = 1e-6;

    public double CubicMetres => Aboard + Loads.Sum(load => load.CubicMetres);

    public Site? DumpFrom(NodeId start, HaulScene scene) => Loads.Count > 0 ? Loads[^1].Pile.Dump : scene.NearestDump(start);

    /// <summary>Where and when the hauler has tipped, setting off as given; null when some way is missing.</summary>
    public Moment? After(Moment start, Unit hauler, HaulScene scene)
    {
        Moment? moment = start;
        foreach (var load in Loads)
        {
            moment = moment?.DrivenTo(scene.LoadingPlace(load.Pile, moment.Value.Node), hauler, scene)?.Later(hauler.LoadingSeconds);
        }

        return DumpFrom(start.Node, scene) is { } dump ? moment?.DrivenTo(dump.Node, hauler, scene)?.Later(hauler.UnloadingSeconds) : null;
    }
}

/// <summary>Where a hauler is at a time.</summary>
internal readonly record struct Moment(NodeId Node, long Seconds)
{
    public static Moment StartOf(Unit hauler) => new(hauler.Node, Math.Max(0, hauler.AvailableSeconds));

    public Moment Later(int seconds) => this with { Seconds = Seconds + seconds };

    public Moment? DrivenTo(NodeId node, Unit hauler, HaulScene scene) =>
        scene.Seconds(Node, node) is var seconds and < TravelTimes.Never
            ? new Moment(node, Seconds + (long)Math.Ceiling(seconds / hauler.Pace))
            : null;
}
