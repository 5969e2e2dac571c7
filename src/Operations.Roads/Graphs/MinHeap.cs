namespace Operations.Roads.Graphs;

/// <summary>A queue for Dijkstra's method. Key and item share one word, so ties go to the lower item. Neither may be negative.</summary>
public sealed class MinHeap
{
    private long[] _entries = new long[64];

    public int Count { get; private set; }

    public int LeastKey => (int)(_entries[0] >> 32);

    public void Clear() => Count = 0;

    public void Push(int key, int item)
    {
        if (Count == _entries.Length)
        {
            Array.Resize(ref _entries, Count * 2);
        }

        var entries = _entries;
        var entry = ((long)key << 32) | (uint)item;
        var slot = Count++;
        while (slot > 0 && entries[(slot - 1) >> 1] > entry)
        {
            entries[slot] = entries[(slot - 1) >> 1];
            slot = (slot - 1) >> 1;
        }

        entries[slot] = entry;
    }

    public bool TryPop(out int key, out int item)
    {
        if (Count == 0)
        {
            key = item = 0;
            return false;
        }

        var entries = _entries;
        key = (int)(entries[0] >> 32);
        item = (int)entries[0];
        var count = --Count;
        var last = entries[count];
        var slot = 0;
        for (var child = 1; child < count; child = (2 * slot) + 1)
        {
            // The vacated slot still holds `last`, so reading one past the end is harmless.
            child += entries[child + 1] < entries[child] ? 1 : 0;
            if (entries[child] >= last)
            {
                break;
            }

            entries[slot] = entries[child];
            slot = child;
        }

        entries[slot] = last;
        return true;
    }
}
