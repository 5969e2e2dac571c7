using System.Collections.Concurrent;
using System.Globalization;

namespace Operations.Benchmarks.Serving;

internal sealed class Timings : ConcurrentBag<TimeSpan>
{
    /// <summary>The time that this share of them stays within.</summary>
    public TimeSpan Within(double share) => this.Order().ElementAt((int)Math.Ceiling(share * Count) - 1);

    public string Milliseconds(double share) => Within(share).TotalMilliseconds.ToString("N0", CultureInfo.InvariantCulture);

    public string Seconds(double share) => Within(share).TotalSeconds.ToString("0.0", CultureInfo.InvariantCulture);
}
