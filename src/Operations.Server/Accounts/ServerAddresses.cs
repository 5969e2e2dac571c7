using Microsoft.Extensions.Configuration;
using Operations.Roads;

namespace Operations.Server.Accounts;

internal static class ServerAddresses
{
    /// <summary>The address that people use, where a proxy or a container hides it from the server.</summary>
    public const string PublicUrlSetting = "PUBLIC_URL";

    public static Uri? PublicUrl(IConfiguration configuration) => configuration[PublicUrlSetting] switch
    {
        null or "" => null,
        var text when Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", PathAndQuery: "/" } => url,
        _ => throw new BadInputException($"OPS_{PublicUrlSetting} takes an address with no path, such as https://ops.example.org."),
    };

    /// <summary>Plain HTTP is preferred: on this machine it is safe, and needs no certificate.</summary>
    public static string FromThisMachine(IEnumerable<string> listening) => listening.Min(StringComparer.Ordinal)!
        .Replace("0.0.0.0", "127.0.0.1", StringComparison.Ordinal)
        .Replace("[::]", "localhost", StringComparison.Ordinal);
}
