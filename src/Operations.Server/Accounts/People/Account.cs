using System.Text;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace Operations.Server.Accounts.People;

/// <summary>A person. The id is the name that signs in, and that signs every event.</summary>
internal sealed record Account
{
    /// <summary>Accounts change seldom, so all changes take turns on one lock.</summary>
    public const string WriteLock = "accounts";

    // OWASP's figure for PBKDF2 with SHA-512.
    private static readonly PasswordHasher<Account> Hasher = new(Options.Create(new PasswordHasherOptions { IterationCount = 220_000 }));

    public required string Id { get; init; }

    public IReadOnlyList<Grant> Grants { get; init; } = [];

    public string? PasswordHash { get; init; }

    /// <summary>The issuer and subject by which an OpenID Connect provider knows this person.</summary>
    public string? ExternalId { get; init; }

    public bool Disabled { get; init; }

    /// <summary>U+FFFE is the one character that makes normalising throw.</summary>
    public static string IdOf(string name) =>
        name.Replace('\uFFFE', '\uFFFD').Trim().Normalize(NormalizationForm.FormKC).ToLowerInvariant();

    public bool RunsTheServer() => !Disabled && Grants.Contains(new Grant(Role.Administrator));

    public Account WithPassword(string password) => this with { PasswordHash = Hasher.HashPassword(this, password) };

    public bool HasPassword(string password)
    {
        if (PasswordHash is null)
        {
            // Takes as long as a check, so that timing does not tell which names exist.
            Hasher.HashPassword(this, password);
            return false;
        }

        return Hasher.VerifyHashedPassword(this, PasswordHash, password) is not PasswordVerificationResult.Failed;
    }
}
