using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Operations.Solvers.Postmen.Tours;

namespace Operations.Solvers.Postmen.Improvement;

/// <summary>A tour under search. Stops 1 to <see cref="Count"/> are services; the one on each side is the vehicle's start or end.</summary>
internal sealed class DraftTour(LinkTable table, int index)
{
    private readonly Vehicle _vehicle = table.Vehicles[index];
    private Stop[] _saved = new Stop[table.Services.Length + 2];
    private (int Count, int Cost, int Load) _savedSize;

    public int Index { get; } = index;

    public Stop[] Stops { get; private set; } = new Stop[table.Services.Length + 2];

    public int Count { get; private set; }

    public int Cost { get; private set; }

    public int Load { get; private set; }

    public int Capacity { get; } = table.Vehicles[index].Capacity;

    /// <summary>The cost above which the tour is too long.</summary>
    public int Allowance { get; set; }

    public bool IsSaved { get; set; }

    public void Save()
    {
        Stops.AsSpan(0, Count + 2).CopyTo(_saved);
        _savedSize = (Count, Cost, Load);
    }

    public void Restore()
    {
        (Stops, _saved) = (_saved, Stops);
        (Count, Cost, Load) = _savedSize;
    }

    /// <summary>Makes the tour these services in this order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(ReadOnlySpan<int> services)
    {
        var stops = Stops;
        Count = services.Length;
        stops[0] = new Stop
        {
            Service = -1,
            From = _vehicle.Start,
            To = _vehicle.Start,
        };
        stops[Count + 1] = new Stop
        {
            Service = -1,
            From = _vehicle.End,
            To = _vehicle.End,
        };
        for (var i = 0; i < services.Length; i++)
        {
            ref var service = ref table.Services[services[i]];
            ref var stop = ref stops[i + 1];
            (stop.Service, stop.From, stop.To, stop.Load) = (services[i], service.From, service.To, stops[i].Load + service.Demand);
        }

        Relabel(1, Count, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Insert(int service, int after)
    {
        var stops = Stops;
        ref var work = ref table.Services[service];
        stops.AsSpan(after + 1, Count + 1 - after).CopyTo(stops.AsSpan(after + 2));
        ref var stop = ref stops[after + 1];
        (stop.Service, stop.From, stop.To, stop.Load) = (service, work.From, work.To, stops[after].Load);
        Count++;
        Relabel(after + 1, after + 1, work.Demand);
    }

    /// <summary>Takes out the stops from <paramref name="first"/> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int first, int count)
    {
        var stops = Stops;
        var demand = stops[first + count - 1].Load - stops[first - 1].Load;
        stops.AsSpan(first + count, Count + 2 - first - count).CopyTo(stops.AsSpan(first));
        Count -= count;
        Relabel(first, first - 1, -demand);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int PositionOf(int service)
    {
        var (stops, position) = (Stops, 1);
        while (stops[position].Service != service)
        {
            position++;
        }

        return position;
    }

    /// <summary>The least cost of a tour that runs up to one stop and goes on from another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Join(LinkTable table, in Stop head, in Stop tail)
    {
        if (tail.Service < 0)
        {
            return Math.Min(
                head.HeadForward + table.Distance(head.To, tail.From),
                head.HeadReversed + table.Distance(head.From, tail.From)
            );
        }

        ref var row = ref MemoryMarshal.GetArrayDataReference(table.Rows[tail.Service]);
        ref var service = ref table.Services[tail.Service];
        var heads = head.Beside(ref row, head.Labels);
        return Math.Min(heads[0] - service.Cost + tail.TailForward, heads[1] - service.BackCost + tail.TailReversed);
    }

    /// <summary>Writes out the stops with the directions that give the tour its cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Orient(Span<Visit> visits)
    {
        var place = _vehicle.Start;
        for (var i = 1; i <= Count; i++)
        {
            ref var stop = ref Stops[i];
            var (toFrom, toTo) = (table.Distance(place, stop.From), table.Distance(place, stop.To));
            var reversed = toTo + stop.TailReversed < toFrom + stop.TailForward;
            visits[i - 1] = new Visit(stop.Service, reversed, reversed ? toTo : toFrom);
            place = reversed ? stop.From : stop.To;
        }
    }

    public Tour ToTour()
    {
        var visits = new Visit[Count];
        Orient(visits);
        var last = Count == 0 ? _vehicle.Start : table.Services[visits[^1].Service].EndOf(visits[^1].Reversed);
        return new Tour(visits, table.Distance(last, _vehicle.End), Cost);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Relabel(int firstHead, int lastTail, int addedDemand)
    {
        ref var stops = ref MemoryMarshal.GetArrayDataReference(Stops);
        ref var rows = ref MemoryMarshal.GetArrayDataReference(table.Rows);
        var count = Count;
        var labels = Unsafe.Add(ref stops, firstHead - 1).Labels;
        for (nint i = firstHead; i <= count; i++)
        {
            ref var stop = ref Unsafe.Add(ref stops, i);
            labels = Unsafe
                .Add(ref stop, -1)
                .Beside(ref MemoryMarshal.GetArrayDataReference(Unsafe.Add(ref rows, (uint)stop.Service)), labels);
            stop.Heads = labels.AsInt64().ToScalar();
            stop.Load += addedDemand;
        }

        ref var last = ref Unsafe.Add(ref stops, count);
        Load = last.Load;
        Cost = Math.Min(labels[0] + table.Distance(last.To, _vehicle.End), labels[1] + table.Distance(last.From, _vehicle.End));
        labels = Unsafe.Add(ref stops, lastTail + 1).Labels;
        for (nint i = lastTail; i >= 1; i--)
        {
            ref var stop = ref Unsafe.Add(ref stops, i);
            labels = Unsafe
                .Add(ref stop, 1)
                .Beside(ref MemoryMarshal.GetArrayDataReference(Unsafe.Add(ref rows, (uint)stop.Service)), labels);
            stop.Tails = labels.AsInt64()[1];
        }
    }
}
