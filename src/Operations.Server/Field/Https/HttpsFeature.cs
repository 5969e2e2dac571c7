using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Microsoft.Extensions.DependencyInjection;
using Operations.Roads;
using Operations.Server.Accounts;

namespace Operations.Server.Field.Https;

/// <summary>Gives an https address its certificate: the operator's, or else one from the server's own authority.</summary>
internal sealed class HttpsFeature : IServerFeature
{
    public const string AuthorityPath = "/field/authority.crt";

    public void AddServices(WebApplicationBuilder builder, ServerOptions options)
    {
        if (!options.Urls.Contains("https://", StringComparison.OrdinalIgnoreCase))
        {
            return;
        }

        Action<HttpsConnectionAdapterOptions> secure;
        if (builder.Configuration["TLS_CERTIFICATE"] is { Length: > 0 } file)
        {
            var (certificate, chain) = Read(file, builder.Configuration["TLS_KEY"]);
            secure = https => (https.ServerCertificate, https.ServerCertificateChain) = (certificate, chain);
        }
        else
        {
            var authority = new LocalAuthority(options.DataFolder, TimeProvider.System);
            string[] names = [.. NamesOfThisMachine(ServerAddresses.PublicUrl(builder.Configuration))];
            builder.Services.AddSingleton(authority);
            secure = https =>
                https.ServerCertificateSelector = (connection, _) => authority.CertificateFor([.. names, AddressOf(connection)]);
        }

        builder.WebHost.ConfigureKestrel(kestrel => kestrel.ConfigureHttpsDefaults(secure));
    }

    public void Map(IEndpointRouteBuilder routes)
    {
        if (routes.ServiceProvider.GetService<LocalAuthority>() is { } authority)
        {
            routes
                .MapMethods(AuthorityPath, [HttpMethods.Get, HttpMethods.Head], () =>
                    TypedResults.Bytes(authority.Certificate, "application/x-x509-ca-cert")
                )
                .ExcludeFromDescription();
        }
    }

    private static IEnumerable<string> NamesOfThisMachine(Uri? publicUrl) =>
        new[] { publicUrl?.IdnHost, $"{Dns.GetHostName().Split('.')[0]}.local" }
            .OfType<string>()
            .Where(name => Uri.CheckHostName(name) is not UriHostNameType.Unknown && name.All(char.IsAscii));

    /// <summary>The address that the client dialled, which a new router may have handed out since the start.</summary>
    private static string AddressOf(ConnectionContext? connection) =>
        connection?.LocalEndPoint is IPEndPoint { Address: var address }
            ? (address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address).ToString()
            : "localhost";

    private static (X509Certificate2, X509Certificate2Collection) Read(string file, string? keyFile)
    {
        try
        {
            var chain = new X509Certificate2Collection();
            chain.ImportFromPemFile(file);
            using var certificate = X509Certificate2.CreateFromPemFile(file, keyFile is "" ? null : keyFile);
            return (LocalAuthority.ForServing(certificate), chain);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException)
        {
            throw new BadInputException(
                $"OPS_TLS_CERTIFICATE and OPS_TLS_KEY must name a PEM certificate and its unencrypted key: {error.Message}",
                error
            );
        }
    }
}
