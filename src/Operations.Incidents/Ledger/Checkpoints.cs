using System.Collections.Concurrent;
using System.Numerics;
using Operations.Incidents.Folding;

namespace Operations.Incidents.Ledger;

/// <summary>
/// Copies of a fold along the way. Each carries the fingerprint of the moments that went into it, so it serves any timeline that
/// begins the same. One thread adds, and others may search.
/// </summary>
internal sealed class Checkpoints
{
    public const int Spacing = 512;

    /// <summary>At most this many are spread evenly over the log, for replay. Closer ones near its end are for late reports.</summary>
    private const int MostSpread = 32;

    private readonly ConcurrentDictionary<int, (ulong Fingerprint, Fold Fold)> _folds = new();
    private int _longest;

    /// <summary>The fold of the first moments of a timeline, if it is here. It must be copied before use.</summary>
    public Fold? Find(Timeline timeline, int folded) =>
        _folds.TryGetValue(folded, out var kept) && kept.Fingerprint == timeline.FingerprintOf(folded) ? kept.Fold : null;

    public void Offer(Timeline timeline, int folded, Fold fold)
    {
        _longest = Math.Max(_longest, timeline.Moments.Count);
        var stride = BitOperations.RoundUpToPowerOf2((uint)(_longest / MostSpread) + 1);
        bool IsWorthKeeping(int position) =>
            position % stride == 0 || Math.Abs(timeline.Moments.Count - position) < 4L << BitOperations.TrailingZeroCount(position);
        if (!IsWorthKeeping(folded))
        {
            return;
        }

        _folds[folded] = (timeline.FingerprintOf(folded), fold.Copy());
        foreach (var position in _folds.Keys.Where(position => !IsWorthKeeping(position)))
        {
            _folds.TryRemove(position, out _);
        }
    }
}
