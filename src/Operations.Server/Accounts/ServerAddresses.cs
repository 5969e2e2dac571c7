using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Operations.Roads;

namespace Operations.Server.Accounts;

internal static class ServerAddresses
{
    /// <summary>The address that people use, where a proxy or a container hides it from the server.</summary>
    public const string PublicUrlSetting = "PUBLIC_URL";

    public static Uri? PublicUrl(IConfiguration configuration) =>
        configuration[PublicUrlSetting] switch
        {
            null or "" => null,
            var text when Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", PathAndQuery: "/" } =>
                url,
            _ => throw new BadInputException($"OPS_{PublicUrlSetting} takes an address with no path, such as https://ops.example.org."),
        };

    /// <summary>Plain HTTP is preferred: on this machine it is safe, and needs no certificate.</summary>
    public static string FromThisMachine(IEnumerable<string> listening) =>
        listening
            .Min(StringComparer.Ordinal)!
            .Replace("0.0.0.0", "127.0.0.1", StringComparison.Ordinal)
            .Replace("[::]", "localhost", StringComparison.Ordinal);

    /// <summary>Those by which others may come. The asker's own is first, but is often just <c>localhost</c>.</summary>
    public static IEnumerable<Uri> Of(HttpContext http)
    {
        if (PublicUrl(http.RequestServices.GetRequiredService<IConfiguration>()) is { } stated)
        {
            return [stated];
        }

        var listening = http.RequestServices.GetRequiredService<IServer>().Features.GetRequiredFeature<IServerAddressesFeature>().Addresses;
        var found = listening.SelectMany(address => Expand(address, InterfacesOfThisMachine()));
        return Uri.TryCreate($"{http.Request.Scheme}://{http.Request.Host}", UriKind.Absolute, out var own) ? found.Prepend(own) : found;
    }

    /// <summary>Spells out an address that stands for every interface.</summary>
    public static IEnumerable<Uri> Expand(string listening, IEnumerable<IPAddress> interfaces) =>
        new Uri(listening) is var url && url.Host is "0.0.0.0" or "[::]"
            ? interfaces.Select(address => new UriBuilder(url) { Host = address.ToString() }.Uri)
            : [url];

    /// <summary>Those with a router come first: the others are mostly a container's or a virtual machine's.</summary>
    private static IEnumerable<IPAddress> InterfacesOfThisMachine() =>
        NetworkInterface
            .GetAllNetworkInterfaces()
            .Where(card => card.OperationalStatus is not OperationalStatus.Down)
            .Select(card => card.GetIPProperties())
            .OrderByDescending(card => card.GatewayAddresses.Count)
            .SelectMany(card => card.UnicastAddresses.Select(unicast => unicast.Address))
            .Where(address => address.AddressFamily is AddressFamily.InterNetwork);
}
