using System.Formats.Asn1;
using System.Net;
using System.Security.Cryptography.X509Certificates;

namespace Operations.Server.Field.Https;

/// <summary>
/// The names that exist only on local networks. The server's authority can vouch for no others, so a phone that trusts it is not
/// opening its bank or its mail to whoever steals the key.
/// </summary>
internal static class PrivateNames
{
    private static readonly string[] Domains = ["localhost", "local", "lan", "internal", "home.arpa"];

    private static readonly IPNetwork[] Networks =
    [
        .. new[]
        {
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "169.254.0.0/16",
            "172.16.0.0/12",
            "192.168.0.0/16",
            "fc00::/7",
            "::1/128",
        }.Select(network => IPNetwork.Parse(network)),
    ];

    public static bool Contains(string host) =>
        IPAddress.TryParse(host, out var address)
            ? Networks.Any(network => network.Contains(address))
            : Domains.Any(domain => $".{host}".EndsWith($".{domain}", StringComparison.OrdinalIgnoreCase));

    /// <summary>The name constraints of RFC 5280, 4.2.1.10, for which .NET has no class.</summary>
    public static X509Extension AsConstraint()
    {
        var writer = new AsnWriter(AsnEncodingRules.DER);
        using (writer.PushSequence())
        using (writer.PushSequence(new Asn1Tag(TagClass.ContextSpecific, 0)))
        {
            foreach (var domain in Domains)
            {
                using var subtree = writer.PushSequence();
                writer.WriteCharacterString(UniversalTagNumber.IA5String, domain, new Asn1Tag(TagClass.ContextSpecific, 2));
            }

            foreach (var network in Networks)
            {
                using var subtree = writer.PushSequence();
                var address = network.BaseAddress.GetAddressBytes();
                var mask = address.Select((_, index) => (byte)(0xff00 >> Math.Clamp(network.PrefixLength - (8 * index), 0, 8)));
                writer.WriteOctetString([.. address, .. mask], new Asn1Tag(TagClass.ContextSpecific, 7));
            }
        }

        return new X509Extension("2.5.29.30", writer.Encode(), critical: true);
    }
}
