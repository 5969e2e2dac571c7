using System.CommandLine;
using Operations.Solvers.Haul;
using Operations.Solvers.Postmen.Cuts;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;
using Operations.Solvers.Survey;
using static System.FormattableString;

namespace Operations.Benchmarks.Postmen;

/// <summary>Adds the means of proof one after another. Every row starts from one plan for each run, so only the proofs differ.</summary>
internal sealed class CutsBenchmark : IBenchmark
{
    private static readonly (string Name, ProofTools Tool)[] SurveySteps =
    [
        ("Connectivity cuts", ProofTools.None),
        ("+ odd cuts", ProofTools.OddCuts),
        ("+ L-tour cuts", ProofTools.FleetCuts),
        ("+ parity cuts of one tour", ProofTools.ParityCuts),
        ("+ parity cuts of two tours", ProofTools.PairParityCuts),
        ("+ max-length cuts and bars", ProofTools.MaxLength),
        ("+ cover by listed tours", ProofTools.Columns),
    ];

    private static readonly (string Name, ProofTools Tool)[] HaulSteps =
    [
        ("Connectivity cuts", ProofTools.None),
        ("+ odd cuts", ProofTools.OddCuts),
        ("+ capacity cuts by tabu search", ProofTools.FleetCuts),
        ("+ their exact separation", ProofTools.ExactSeparation),
        ("+ whole numbers of drives", ProofTools.Branching),
        ("+ prices of whole trips", ProofTools.Columns),
    ];

    public Command Build()
    {
        var flags = new SuiteFlags();
        var command = flags.CommandOf("postmen-cuts", "What each family of cuts adds to the proofs of survey and haul.");
        command.SetAction(parsed =>
        {
            var trials = flags.Cases(parsed).ConvertAll(run => new Trial(run, () => flags.Options(parsed)));
            var (isHaul, tools) = (trials[0].IsHaul, ProofTools.None);
            Console.WriteLine(
                $"| Means | Gap before branching | Proved of {trials.Count} | Gap at the end | Mean seconds |\n|---|---|---|---|---|"
            );
            Print("Cheap bounds alone", null, null);
            foreach (var (name, tool) in isHaul ? HaulSteps : SurveySteps)
            {
                tools |= tool;
                Print(name, isHaul ? null : tools, isHaul ? tools : tools | ProofTools.Branching);
            }

            void Print(string name, ProofTools? atRoot, ProofTools? inAll)
            {
                var root = atRoot is null ? "" : Invariant($"{trials.Average(trial => trial.Prove(atRoot).Gap):F2}%");
                var ends = trials.ConvertAll(trial => trial.Prove(inAll));
                var (gap, seconds) = (ends.Average(end => end.Gap), ends.Average(end => end.Seconds));
                Console.WriteLine(Invariant($"| {name} | {root} | {ends.Count(end => end.Gap == 0)} | {gap:F2}% | {seconds:F2} |"));
            }
        });
        return command;
    }

    private sealed class Trial
    {
        private readonly Case _case;
        private readonly Func<SolveOptions> _options;
        private readonly Tour[] _plan;

        public Trial(Case run, Func<SolveOptions> options)
        {
            (_case, _options) = (run, options);
            var searched = run.Start(options());
            searched.SearchBriefly(share: 1, rounds: 3);
            _plan = searched.Best.Tours;
        }

        public bool IsHaul => _case.Vehicles is null;

        /// <summary>With no tools given, only the cheap bounds are used.</summary>
        public (double Gap, double Seconds) Prove(ProofTools? tools)
        {
            var options = _options();
            var run = _case.Start(options);
            run.Best.Offer(_plan);
            if (tools is not { } given)
            {
                run.BoundCheaply(options.Budget);
            }
            else if (IsHaul)
            {
                HaulProof.Run(run, given, new Rng(1), options.Budget);
            }
            else
            {
                new SurveyProof(run, given, seed: 1).Run(options.Budget);
            }

            return (100.0 * (run.Best.Objective - run.Best.LowerBound) / run.Best.Objective, options.Budget.Elapsed.TotalSeconds);
        }
    }
}
