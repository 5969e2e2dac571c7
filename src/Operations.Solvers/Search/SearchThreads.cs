namespace Operations.Solvers.Search;

internal static class SearchThreads
{
    /// <summary>Runs one search a thread, numbered from 0, which is the caller's own.</summary>
    public static void Run(int threads, Action<int> search)
    {
        var others = new Task[Math.Max(0, threads - 1)];
        for (var i = 0; i < others.Length; i++)
        {
            var thread = i + 1;
            others[i] = Task.Factory.StartNew(
                () => search(thread),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }

        search(0);
        Task.WaitAll(others);
    }
}
