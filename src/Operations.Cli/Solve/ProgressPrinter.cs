using Operations.Solvers.Search;
using static System.FormattableString;

namespace Operations.Cli.Solve;

/// <summary>Prints improvements as a table, ever less often, so that a long run fills no more than a screen or two.</summary>
internal sealed class ProgressPrinter(TextWriter writer)
{
    private readonly Lock _gate = new();
    private SolveProgress? _printed;

    public void Print(SolveProgress progress)
    {
        lock (_gate)
        {
            if (_printed is not { } last)
            {
                writer.WriteLine($"{"seconds",9} {"best",12} {"bound",12} {"gap",8}");
            }
            else if (
                progress.Elapsed < (last.Elapsed * 1.25) + TimeSpan.FromMilliseconds(50)
                && progress.Objective.HasValue == last.Objective.HasValue
            )
            {
                return;
            }

            _printed = progress;
            var gap = progress.Objective is { } best ? ResultText.Gap(best, progress.LowerBound) : "";
            writer.WriteLine(
                Invariant($"{progress.Elapsed.TotalSeconds,9:F2} {progress.Objective,12} {progress.LowerBound,12} {gap,8}")
            );
        }
    }
}
