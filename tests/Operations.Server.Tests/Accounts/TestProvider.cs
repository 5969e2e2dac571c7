using System.Buffers.Text;
using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Operations.Server.Tests.Accounts;

/// <summary>An OpenID Connect provider on loopback: the code flow with PKCE, for whoever <see cref="Person"/> names.</summary>
internal sealed class TestProvider : IAsyncDisposable
{
    public const string ClientId = "ops";
    public const string ClientSecret = "the-providers-secret-for-ops";

    private readonly WebApplication _app;
    private readonly RsaSecurityKey _key = new(RSA.Create(2048)) { KeyId = "one" };
    private readonly ConcurrentDictionary<string, (string Nonce, string Challenge)> _codes = new();

    private TestProvider()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting();
        _app = builder.Build();
        _app.MapGet("/.well-known/openid-configuration", () => new
        {
            issuer = Url,
            authorization_endpoint = $"{Url}/authorize",
            token_endpoint = $"{Url}/token",
            jwks_uri = $"{Url}/keys",
        });
        var key = _key.Rsa.ExportParameters(includePrivateParameters: false);
        _app.MapGet("/keys", () => new
        {
            keys = new[]
                {
                    new
                    {
                        kty = "RSA",
                        kid = _key.KeyId,
                        n = Base64Url.EncodeToString(key.Modulus),
                        e = Base64Url.EncodeToString(key.Exponent),
                    },
                },
        });
        _app.MapGet("/authorize", Authorize);
        _app.MapPost("/token", ExchangeAsync);
    }

    public string Url => _app.Urls.Single();

    public (string Subject, string Name) Person { get; set; }

    /// <summary>Whom its tokens are addressed to.</summary>
    public string Audience { get; set; } = ClientId;

    public static async Task<TestProvider> StartAsync()
    {
        var provider = new TestProvider();
        await provider._app.StartAsync();
        return provider;
    }

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    private IResult Authorize(HttpRequest request)
    {
        var code = Guid.NewGuid().ToString("N");
        _codes[code] = (request.Query["nonce"]!, request.Query["code_challenge"]!);
        return Results.Redirect($"{request.Query["redirect_uri"]}?code={code}&state={request.Query["state"]}");
    }

    private async Task<IResult> ExchangeAsync(HttpRequest request)
    {
        var form = await request.ReadFormAsync();
        var challenge = Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes(form["code_verifier"].ToString())));
        if (
            !_codes.TryRemove(form["code"].ToString(), out var asked)
            || asked.Challenge != challenge
            || form["client_secret"] != ClientSecret
        )
        {
            return Results.BadRequest(new { error = "invalid_grant" });
        }

        var token = new JsonWebTokenHandler().CreateToken(
            new SecurityTokenDescriptor
            {
                Issuer = Url,
                Audience = Audience,
                Claims = new Dictionary<string, object>
                {
                    ["sub"] = Person.Subject,
                    ["preferred_username"] = Person.Name,
                    ["nonce"] = asked.Nonce,
                },
                SigningCredentials = new SigningCredentials(_key, SecurityAlgorithms.RsaSha256),
            }
        );
        return Results.Ok(
            new
            {
                id_token = token,
                access_token = "unused",
                token_type = "Bearer",
            }
        );
    }
}
