using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Operations.Roads;

namespace Operations.Server.Field.Https;

/// <summary>
/// The server's own certificate authority, for a network with no internet. A phone trusts it once; after that the server's address
/// may change, because certificates are made as they are needed.
/// </summary>
internal sealed class LocalAuthority
{
    // Phones that have been off the network run slow or fast.
    private static readonly TimeSpan Backdating = TimeSpan.FromDays(30);

    // Apple's devices refuse a server's certificate that lasts much over a year.
    private static readonly TimeSpan ServerLifetime = TimeSpan.FromDays(390);
    private static readonly TimeSpan Renewal = TimeSpan.FromDays(30);

    private readonly X509Certificate2 _authority;
    private readonly TimeProvider _clock;
    private readonly Lock _gate = new();
    private (string[] Names, DateTimeOffset At, X509Certificate2 Certificate)? _issued;

    public LocalAuthority(string dataFolder, TimeProvider clock)
    {
        _clock = clock;
        var path = Path.Combine(dataFolder, "authority.pem");
        if (!File.Exists(path))
        {
            Create(path, clock.GetUtcNow());
        }

        try
        {
            _authority = X509Certificate2.CreateFromPemFile(path);
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new BadInputException($"{path} is damaged. Restore it, or delete it and have every phone trust the new one.", error);
        }
    }

    /// <summary>The public certificate, in DER.</summary>
    public byte[] Certificate => _authority.RawData;

    public string Fingerprint =>
        string.Join(' ', _authority.GetCertHashString(HashAlgorithmName.SHA256).Chunk(4).Select(group => new string(group)));

    /// <summary>A server's certificate for those of <paramref name="hosts"/> that are private.</summary>
    public X509Certificate2 CertificateFor(IEnumerable<string> hosts)
    {
        string[] names = [.. hosts.Where(PrivateNames.Contains).Append("localhost")];
        lock (_gate)
        {
            var now = _clock.GetUtcNow();
            if (_issued is not { } issued || names.Except(issued.Names).Any() || (now - issued.At).Duration() > Renewal)
            {
                names = [.. names.Union(_issued?.Names ?? [])];
                _issued = (names, now, Issue(names, now));
            }

            return _issued.Value.Certificate;
        }
    }

    /// <summary>Windows serves TLS only with a key that has been through PKCS #12.</summary>
    public static X509Certificate2 ForServing(X509Certificate2 certificate) =>
        X509CertificateLoader.LoadPkcs12(certificate.Export(X509ContentType.Pkcs12), null);

    private static void Create(string path, DateTimeOffset now)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest(
            $"CN=Operations local authority {RandomNumberGenerator.GetHexString(6)}",
            key,
            HashAlgorithmName.SHA256
        );
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority(pathLengthConstraint: 0));
        request.CertificateExtensions.Add(new X509KeyUsageExtension(X509KeyUsageFlags.KeyCertSign, critical: true));
        request.CertificateExtensions.Add(new X509SubjectKeyIdentifierExtension(request.PublicKey, critical: false));
        request.CertificateExtensions.Add(PrivateNames.AsConstraint());
        using var authority = request.CreateSelfSigned(now.AddYears(-1), now.AddYears(20));

        var options = new FileStreamOptions
        {
            Mode = FileMode.Create,
            Access = FileAccess.Write,
            Options = FileOptions.WriteThrough,
        };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using (var file = new StreamWriter($"{path}.new", options))
        {
            file.WriteLine(authority.ExportCertificatePem());
            file.WriteLine(key.ExportPkcs8PrivateKeyPem());
        }

        File.Move($"{path}.new", path);
    }

    private X509Certificate2 Issue(string[] names, DateTimeOffset now)
    {
        var alternatives = new SubjectAlternativeNameBuilder();
        foreach (var name in names)
        {
            if (IPAddress.TryParse(name, out var address))
            {
                alternatives.AddIpAddress(address);
            }
            else
            {
                alternatives.AddDnsName(name);
            }
        }

        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=Operations server", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(alternatives.Build());
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForEndEntity());
        request.CertificateExtensions.Add(new X509KeyUsageExtension(X509KeyUsageFlags.DigitalSignature, critical: true));
        request.CertificateExtensions.Add(
            new X509EnhancedKeyUsageExtension([new Oid("1.3.6.1.5.5.7.3.1", "Server Authentication")], critical: false)
        );
        request.CertificateExtensions.Add(X509AuthorityKeyIdentifierExtension.CreateFromCertificate(_authority, true, false));

        // Signed by name and key, so that a server whose own clock is off still answers, and the browser says what is wrong.
        using var authorityKey = _authority.GetECDsaPrivateKey()!;
        var (from, serial) = (now - Backdating, RandomNumberGenerator.GetBytes(16));
        using var signed = request.Create(
            _authority.SubjectName,
            X509SignatureGenerator.CreateForECDsa(authorityKey),
            from,
            from + ServerLifetime,
            serial
        );
        using var keyed = signed.CopyWithPrivateKey(key);
        return ForServing(keyed);
    }
}
