using Operations.Simulation.Worlds;

namespace Operations.Simulation.Runs;

/// <summary>What really happened under one policy. Villages that no crew could ever reach are left out of it.</summary>
/// <param name="Late">Priority × kg × hours past the deadline.</param>
/// <param name="Finished">False when someone was still waiting at the horizon, and was counted as waiting until then.</param>
/// <param name="Faults">What the checks of safety and goods found; the first few only.</param>
internal sealed record Outcome(
    double CutOffPersonHours,
    double Late,
    double LongestWaitHours,
    int OrdersChanged,
    int Plans,
    bool Finished,
    IReadOnlyList<string> Faults,
    IReadOnlyList<CutOffSample> Timeline
);
