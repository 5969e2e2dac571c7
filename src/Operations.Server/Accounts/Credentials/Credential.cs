using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Operations.Server.Accounts.Credentials;

/// <summary>Stored by name.</summary>
internal enum CredentialKind
{
    ApiToken,
    Session,
    Phone,

    /// <summary>Is exchanged once for a session.</summary>
    SignInLink,

    /// <summary>Is exchanged once for a phone's credential.</summary>
    JoinCode,
}

/// <summary>What a secret stands for. Only the secret's hash is kept, as the id; revoking deletes the record.</summary>
internal sealed record Credential
{
    public required string Id { get; init; }

    public required CredentialKind Kind { get; init; }

    /// <summary>A token's name, a phone's unit, or the account of a session or link.</summary>
    public required string Subject { get; init; }

    /// <summary>Empty for a session, which has its account's.</summary>
    public IReadOnlyList<Grant> Grants { get; init; } = [];

    public required DateTimeOffset IssuedAt { get; init; }

    public string? IssuedBy { get; init; }

    public DateTimeOffset? ExpiresAt { get; init; }

    /// <summary>What a phone calls itself.</summary>
    public string? Device { get; init; }

    /// <summary>A session that began with a link may set a password without giving the old one.</summary>
    public bool ByLink { get; init; }

    public static string NewSecret() => "ops_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    /// <summary>Secrets are random, so a fast hash without salt is enough.</summary>
    public static string IdOf(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    public bool HasExpired(DateTimeOffset now) => ExpiresAt <= now;
}

/// <summary>Rewritten whenever anybody loses or gains a right, so that every node knows to forget what it has cached.</summary>
internal sealed record AccessStamp(string Id, Guid Value)
{
    public const string Key = "access";
}
