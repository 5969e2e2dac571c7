using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen.Improvement;

internal static class Workers
{
    /// <summary>Runs the work on so many threads, the calling one among them, each with random numbers of its own.</summary>
    public static void Run(int threads, Rng seeds, Action<Rng> work)
    {
        var others = Enumerable
            .Range(1, threads - 1)
            .Select(_ => new Rng((long)seeds.NextBits()))
            .Select(rng =>
                Task.Factory.StartNew(() => work(rng), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            )
            .ToArray();
        work(new Rng((long)seeds.NextBits()));
        Task.WaitAll(others);
    }
}
