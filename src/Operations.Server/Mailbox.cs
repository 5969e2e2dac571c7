using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using Operations.Server.Storage;

namespace Operations.Server;

/// <summary>Hands items to one handler in order. Posting never waits: when the handler falls behind, the oldest are dropped.</summary>
internal sealed class Mailbox<T> : IDisposable
{
    private readonly Channel<T> _items;

    public Mailbox(int capacity, ILogger log, Func<T, Task> handle)
    {
        _items = Channel.CreateBounded<T>(
            new BoundedChannelOptions(capacity) { FullMode = BoundedChannelFullMode.DropOldest, SingleReader = true }
        );
        // The handler outlives the request that made the mailbox, and must not join its trace.
        using var detached = ExecutionContext.SuppressFlow();
        _ = Task.Run(() => HandleAllAsync(handle, log));
    }

    public void Post(T item) => _items.Writer.TryWrite(item);

    public void Dispose() => _items.Writer.TryComplete();

    private async Task HandleAllAsync(Func<T, Task> handle, ILogger log)
    {
        await foreach (var item in _items.Reader.ReadAllAsync())
        {
            try
            {
                await handle(item);
            }
            catch (Exception error) when (error is not (OperationCanceledException or ObjectDisposedException))
            {
                log.LogFault(error, "Work in the background");
            }
            catch (Exception)
            {
                // The server is stopping, or the connection has closed.
            }
        }
    }
}
