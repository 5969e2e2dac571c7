using Microsoft.AspNetCore.Builder;

namespace Operations.Server.Limits;

internal sealed class LimitsFeature : IServerFeature
{
    /// <summary>After the caller is known.</summary>
    public int Order => -400;

    public void AddServices(WebApplicationBuilder builder, ServerOptions options)
    {
        var perSecond = RateLimit.PerSecond(builder.Configuration);
        builder.Services.AddRateLimiter(limiter => RateLimit.Configure(limiter, perSecond));
    }

    public void Use(WebApplication app) => app.UseRateLimiter().UseMiddleware<BodyLimit>();
}
