namespace Operations.Simulation.Worlds;

/// <summary>The simulated clock, and what is due to happen on it. Things due in the same second happen in the order they were put down.</summary>
internal sealed class Agenda
{
    private readonly PriorityQueue<Action, (int Seconds, long Number)> _due = new();
    private long _entries;

    public int Now { get; private set; }

    public bool IsEmpty => _due.Count == 0;

    public void At(int seconds, Action action) => _due.Enqueue(action, (Math.Max(Now, seconds), _entries++));

    public void After(int seconds, Action action) => At(Now + seconds, action);

    public void RunUntil(int seconds)
    {
        while (_due.TryPeek(out _, out var when) && when.Seconds <= seconds)
        {
            Now = when.Seconds;
            _due.Dequeue()();
        }

        Now = seconds;
    }
}
