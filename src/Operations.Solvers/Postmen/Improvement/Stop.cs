using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Operations.Solvers.Postmen.Improvement;

/// <summary>
/// A service in a draft tour. Its direction is left open: the labels hold the least cost of the tour up to it (head) and
/// from it on (tail) for each direction, so that any join is priced in constant time with every direction chosen anew.
/// </summary>
[StructLayout(LayoutKind.Explicit)]
internal struct Stop
{
    [FieldOffset(0)]
    public int Service;

    [FieldOffset(4)]
    public int From;

    [FieldOffset(8)]
    public int To;

    /// <summary>The demand of the tour up to and with this stop.</summary>
    [FieldOffset(12)]
    public int Load;

    [FieldOffset(16)]
    public Vector128<int> Labels;

    [FieldOffset(16)]
    public int HeadForward;

    [FieldOffset(20)]
    public int HeadReversed;

    [FieldOffset(24)]
    public int TailForward;

    [FieldOffset(28)]
    public int TailReversed;

    [FieldOffset(16)]
    public long Heads;

    [FieldOffset(24)]
    public long Tails;

    /// <summary>The heads that the service of <paramref name="row"/> would have after this stop, and its tails before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector128<int> Beside(ref Vector128<int> row, Vector128<int> labels) =>
        Vector128.Min(
            Unsafe.Add(ref row, (uint)To) + Vector128.Shuffle(labels, Vector128.Create(0, 0, 3, 3)),
            Unsafe.Add(ref row, (uint)From) + Vector128.Shuffle(labels, Vector128.Create(1, 1, 2, 2))
        );

    /// <summary>This stop as a tour driven the other way would see it; exact where costs are symmetric.</summary>
    public readonly Stop Mirrored() => this with { Labels = Vector128.Shuffle(Labels, Vector128.Create(3, 2, 1, 0)) };
}
