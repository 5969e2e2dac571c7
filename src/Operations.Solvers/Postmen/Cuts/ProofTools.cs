namespace Operations.Solvers.Postmen.Cuts;

/// <summary>What a proof may use. The benchmarks leave out one at a time, to measure what it buys.</summary>
[Flags]
internal enum ProofTools
{
    None = 0,

    /// <summary>All tours together cross a border an even number of times.</summary>
    OddCuts = 1,

    /// <summary>A region needs so many vehicles: capacity cuts in a haul, L-tour cuts in a survey.</summary>
    FleetCuts = 2,

    /// <summary>A mixed integer program finds the capacity cuts that the heuristic misses.</summary>
    ExactSeparation = 4,

    /// <summary>One tour crosses a border an even number of times.</summary>
    ParityCuts = 8,

    /// <summary>So do two tours together.</summary>
    PairParityCuts = 16,

    /// <summary>Regions and vehicles are judged by the shortest tour over their services.</summary>
    MaxLength = 32,

    /// <summary>Whole numbers: branch and cut in a survey, whole drives in a haul.</summary>
    Branching = 64,

    /// <summary>A linear program over whole tours: a cover in a survey, prices of trips in a haul.</summary>
    Columns = 128,

    All = 255,
}
