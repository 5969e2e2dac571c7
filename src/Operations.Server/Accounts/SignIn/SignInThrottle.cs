using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.Caching.Memory;

namespace Operations.Server.Accounts.SignIn;

/// <summary>
/// Limits guesses at a password or code. An attempt counts before it is judged, so that guesses made at once gain nothing, and a
/// right one is forgiven. The tight limit is for one name from one address: a stranger elsewhere cannot lock a dispatcher out.
/// </summary>
internal sealed class SignInThrottle(TimeProvider clock) : IDisposable
{
    public const int MostForOneName = 10;
    public const int MostFromOneAddress = 100;
    public static readonly TimeSpan Window = TimeSpan.FromMinutes(5);

    private readonly MemoryCache _tallies = new(new MemoryCacheOptions { SizeLimit = 100_000 });
    private readonly Lock _gate = new();

    /// <param name="name">Null for a code, which names nobody.</param>
    public ProblemHttpResult? RefusalOf(HttpContext http, string? name = null)
    {
        lock (_gate)
        {
            // Stops at the address when that is full, so that made-up names cannot fill the cache.
            if (TalliesOf(http, name).FirstOrDefault(tally => tally.Attempts >= tally.Most) is { } full)
            {
                return Refusal.TooMany(http, full.Until - clock.GetUtcNow(), "wrong attempts");
            }

            Count(http, name, 1);
            return null;
        }
    }

    public void Forgive(HttpContext http, string? name = null)
    {
        lock (_gate)
        {
            Count(http, name, -1);
        }
    }

    public void Dispose() => _tallies.Dispose();

    /// <summary>One IPv6 host has a whole /64 to choose from.</summary>
    private static string SourceOf(IPAddress? address) =>
        address is { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false }
            ? Convert.ToHexString(address.GetAddressBytes(), 0, 8)
            : $"{address}";

    private void Count(HttpContext http, string? name, int attempts)
    {
        foreach (var tally in TalliesOf(http, name))
        {
            tally.Attempts = Math.Max(0, tally.Attempts + attempts);
        }
    }

    private IEnumerable<Tally> TalliesOf(HttpContext http, string? name)
    {
        var source = SourceOf(http.Connection.RemoteIpAddress);
        yield return TallyOf(source, MostFromOneAddress);
        if (name is not null)
        {
            yield return TallyOf($"{source} {name}", MostForOneName);
        }
    }

    private Tally TallyOf(string key, int most)
    {
        var now = clock.GetUtcNow();
        return _tallies.Get<Tally>(key) is { } tally && tally.Until > now
            ? tally
            : _tallies.Set(
                key,
                new Tally(most, now + Window),
                new MemoryCacheEntryOptions { Size = 1, AbsoluteExpirationRelativeToNow = Window }
            );
    }

    private sealed record Tally(int Most, DateTimeOffset Until)
    {
        public int Attempts { get; set; }
    }
}
