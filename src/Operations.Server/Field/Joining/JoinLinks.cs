using Operations.Server.Field.Https;
using QRCoder;

namespace Operations.Server.Field.Joining;

/// <summary>What a phone will find at an address, from the best to the worst.</summary>
internal enum Reach
{
    /// <summary>HTTPS with the operator's certificate.</summary>
    Trusted,

    /// <summary>HTTPS, once the phone trusts the server's own authority.</summary>
    OwnAuthority,

    /// <summary>No GPS, and no opening the app without signal.</summary>
    PlainHttp,
    ThisMachine,
}

/// <param name="QrCode">A PNG image as a data URL.</param>
internal sealed record JoinLink(string Address, Reach Reach, string QrCode);

/// <summary>Chooses, of the server's addresses, those that are best for a phone.</summary>
internal static class JoinLinks
{
    public static IReadOnlyList<JoinLink> For(string code, IEnumerable<Uri> servers, bool ownAuthority)
    {
        var found = servers
            .Distinct()
            .Select(server => (Address: new Uri(server, "/field/").AbsoluteUri, Reach: ReachOf(server, ownAuthority)))
            .ToList();
        var best = found.Min(link => link.Reach);
        return
        [
            .. found
                .Where(link => link.Reach == best)
                .Select(link => new JoinLink(link.Address, link.Reach, QrCodeOf($"{link.Address}#join={code}"))),
        ];
    }

    private static Reach ReachOf(Uri server, bool ownAuthority) =>
        server switch
        {
            { IsLoopback: true } => Reach.ThisMachine,
            { Scheme: "http" } => Reach.PlainHttp,
            _ => ownAuthority && PrivateNames.Contains(server.IdnHost) ? Reach.OwnAuthority : Reach.Trusted,
        };

    /// <summary>The code is in the fragment, which no browser sends and so no proxy logs.</summary>
    private static string QrCodeOf(string link) =>
        $"data:image/png;base64,{Convert.ToBase64String(PngByteQRCodeHelper.GetQRCode(link, QRCodeGenerator.ECCLevel.M, 10))}";
}
