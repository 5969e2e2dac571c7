namespace Operations.Server.Planners;

/// <summary>Wakes a planner, or interrupts its search.</summary>
internal sealed class NewsSignal : IDisposable
{
    private readonly Lock _turn = new();
    private CancellationTokenSource? _armed;

    /// <summary>A token that the next news cancels. Arm first, then look at what is there, and nothing is missed.</summary>
    public CancellationToken Arm(CancellationToken stopping)
    {
        lock (_turn)
        {
            _armed?.Dispose();
            _armed = CancellationTokenSource.CreateLinkedTokenSource(stopping);
            return _armed.Token;
        }
    }

    public void Raise()
    {
        lock (_turn)
        {
            _armed?.Cancel();
        }
    }

    public void Dispose()
    {
        lock (_turn)
        {
            _armed?.Dispose();
            _armed = null;
        }
    }
}
