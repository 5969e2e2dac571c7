using System.Collections.Concurrent;

namespace Operations.Server.Storage;

/// <summary>Keeps what was loaded. Callers that ask at the same time share one load, and a failed one is forgotten.</summary>
internal sealed class LoadOnce<T>(Func<string, Task<T>> load)
{
    private readonly ConcurrentDictionary<string, Lazy<Task<T>>> _loads = new();

    public Task<T> GetAsync(string id, CancellationToken cancellation) =>
        _loads.GetOrAdd(id, key => new Lazy<Task<T>>(() => LoadAsync(key))).Value.WaitAsync(cancellation);

    private async Task<T> LoadAsync(string id)
    {
        try
        {
            return await load(id);
        }
        catch
        {
            _loads.TryRemove(id, out _);
            throw;
        }
    }
}
