using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.Extensions.DependencyInjection;
using Operations.Server.Field.Https;
using Operations.Server.Tests.Accounts;

namespace Operations.Server.Tests.Field;

[Collection(typeof(OnConfiguredServer))]
public sealed class HttpsTests(ConfiguredServer configured)
{
    private LocalAuthority Reopened => new(configured.Options.DataFolder, TimeProvider.System);

    [Fact]
    public async Task A_client_that_trusts_the_downloaded_authority_gets_https_with_no_internet()
    {
        var secure = configured
            .Server.Services.GetRequiredService<IServer>()
            .Features.Get<IServerAddressesFeature>()!
            .Addresses.Single(address => address.StartsWith("https", StringComparison.Ordinal));
        using var stranger = ServerFixture.ClientOf(configured.Server.Url, token: null);
        var authority = await stranger.GetByteArrayAsync(HttpsFeature.AuthorityPath);
        using var trusting = new HttpClient(
            new SocketsHttpHandler { UseProxy = false, SslOptions = { CertificateChainPolicy = Trusting(authority) } }
        );

        await Assert.ThrowsAsync<HttpRequestException>(() => stranger.GetAsync($"{secure}/health"));
        Assert.Equal(HttpStatusCode.OK, (await trusting.GetAsync($"{secure}/health")).StatusCode);
        Assert.Equal(authority, Reopened.Certificate);
    }

    [Fact]
    public void A_new_address_gets_a_certificate_and_a_public_one_does_not()
    {
        var authority = Reopened;
        authority.CertificateFor(["192.168.1.20"]);

        var certificate = authority.CertificateFor(["10.4.0.7", "ops.local", "203.0.113.9", "example.org"]);

        Assert.True(IsValid(certificate, authority));
        string[] hosts = ["192.168.1.20", "10.4.0.7", "ops.local", "203.0.113.9", "example.org"];
        Assert.Equal([true, true, true, false, false], hosts.Select(host => certificate.MatchesHostname(host)));
    }

    [Theory]
    [InlineData("ops.local", true)]
    [InlineData("example.org", false)]
    public void Even_with_its_key_the_authority_can_vouch_for_no_public_name(string host, bool valid)
    {
        using var issuer = X509Certificate2.CreateFromPemFile(Path.Combine(configured.Options.DataFolder, "authority.pem"));
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var (request, names) = (new CertificateRequest("CN=Other", key, HashAlgorithmName.SHA256), new SubjectAlternativeNameBuilder());
        names.AddDnsName(host);
        request.CertificateExtensions.Add(names.Build());

        using var certificate = request.Create(issuer, DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1), [1]);

        Assert.Equal(valid, IsValid(certificate, Reopened));
    }

    private static bool IsValid(X509Certificate2 certificate, LocalAuthority authority)
    {
        using var chain = new X509Chain { ChainPolicy = Trusting(authority.Certificate) };
        return chain.Build(certificate);
    }

    private static X509ChainPolicy Trusting(byte[] authority) =>
        new()
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            CustomTrustStore = { X509CertificateLoader.LoadCertificate(authority) },
        };
}
