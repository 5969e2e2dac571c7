using System.Globalization;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.Extensions.Configuration;
using Operations.Roads;
using Operations.Server.Accounts;

namespace Operations.Server.Limits;

/// <summary>A bucket for each credential, so that a runaway script or phone uses up nobody's share but its own.</summary>
internal static class RateLimit
{
    private const string Setting = "REQUESTS_PER_SECOND";
    private const int DefaultPerSecond = 10_000;
    private const int PhonePerSecond = 20;
    private const int BurstSeconds = 10;

    public static int PerSecond(IConfiguration configuration) =>
        configuration[Setting] switch
        {
            null or "" => DefaultPerSecond,
            var text when int.TryParse(text, CultureInfo.InvariantCulture, out var rate) && rate is > 0 and <= 1_000_000 => rate,
            _ => throw new BadInputException($"OPS_{Setting} must be a whole number from 1 to 1000000."),
        };

    public static void Configure(RateLimiterOptions options, int perSecond)
    {
        options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(http =>
            Caller.Find(http.User) is { } caller
                ? RateLimitPartition.GetTokenBucketLimiter(caller.Id, _ => Bucket(caller.May(Right.Field) ? PhonePerSecond : perSecond))
                : RateLimitPartition.GetNoLimiter("")
        );
        options.OnRejected = async (context, _) =>
        {
            context.Lease.TryGetMetadata(MetadataName.RetryAfter, out var wait);
            await Refusal.TooMany(context.HttpContext, wait, "requests with this credential").ExecuteAsync(context.HttpContext);
        };
    }

    private static TokenBucketRateLimiterOptions Bucket(int perSecond) =>
        new()
        {
            TokenLimit = perSecond * BurstSeconds,
            TokensPerPeriod = perSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
        };
}
