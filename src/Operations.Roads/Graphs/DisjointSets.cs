namespace Operations.Roads.Graphs;

/// <summary>Union-find over the items 0 to size - 1.</summary>
public sealed class DisjointSets
{
    // A root holds minus the size of its set.
    private readonly int[] _parent;

    public DisjointSets(int size)
    {
        _parent = new int[size];
        Reset();
    }

    public int SetCount { get; private set; }

    public void Reset()
    {
        Array.Fill(_parent, -1);
        SetCount = _parent.Length;
    }

    public void CopyFrom(DisjointSets other)
    {
        other._parent.CopyTo(_parent, 0);
        SetCount = other.SetCount;
    }

    public int Find(int item)
    {
        var parent = _parent;
        while (parent[item] >= 0)
        {
            var above = parent[item];
            if (parent[above] >= 0)
            {
                parent[item] = parent[above];
            }

            item = above;
        }

        return item;
    }

    public int SizeOf(int item) => -_parent[Find(item)];

    /// <summary>Returns false when the two were in one set already.</summary>
    public bool Join(int first, int second)
    {
        (first, second) = (Find(first), Find(second));
        if (first == second)
        {
            return false;
        }

        if (_parent[first] > _parent[second])
        {
            (first, second) = (second, first);
        }

        _parent[first] += _parent[second];
        _parent[second] = first;
        SetCount--;
        return true;
    }
}
