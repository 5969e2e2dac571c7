using System.Security.Cryptography;

namespace Operations.Server.Field.Joining;

/// <summary>Fifty bits that can be read out over a radio: Crockford's base 32, in which no two symbols look alike.</summary>
internal static class JoinCode
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(24);

    public static string New() => RandomNumberGenerator.GetString("0123456789ABCDEFGHJKMNPQRSTVWXYZ", 10).Insert(5, "-");

    /// <summary>The same secret however the code was typed.</summary>
    public static string SecretOf(string code) =>
        "join:"
        + string.Concat(code.ToUpperInvariant().Where(char.IsAsciiLetterOrDigit)).Replace('O', '0').Replace('I', '1').Replace('L', '1');
}
