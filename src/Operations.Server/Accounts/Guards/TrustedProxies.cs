using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Operations.Roads;
using Forwarded = Microsoft.AspNetCore.HttpOverrides.ForwardedHeaders;

namespace Operations.Server.Accounts.Guards;

/// <summary>Whose word is taken for a client's address and for HTTPS: a proxy on this machine, and those that the operator names.</summary>
internal static class TrustedProxies
{
    private const string Setting = "TRUSTED_PROXIES";

    public static ForwardedHeadersOptions From(IConfiguration configuration)
    {
        var options = new ForwardedHeadersOptions { ForwardedHeaders = Forwarded.XForwardedFor | Forwarded.XForwardedProto };
        foreach (var entry in (configuration[Setting] ?? "").Split([' ', ','], StringSplitOptions.RemoveEmptyEntries))
        {
            options.KnownIPNetworks.Add(
                IPNetwork.TryParse(entry, out var network) ? network
                : IPAddress.TryParse(entry, out var address) ? new IPNetwork(address, address.GetAddressBytes().Length * 8)
                : throw new BadInputException($"OPS_{Setting} takes addresses or networks such as 172.16.0.0/12, not \"{entry}\".")
            );
        }

        return options;
    }
}
