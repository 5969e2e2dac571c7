using System.Buffers;
using System.Buffers.Text;

namespace Operations.Server.Plans;

/// <summary>The text from one opening brace to the next, with its whole numbers taken out.</summary>
internal readonly record struct JsonPiece(byte[] Text, long[] Numbers);

/// <summary>
/// Cuts JSON so that a step is one piece, whose text stays the same when only its times shift. It knows nothing of a plan's fields,
/// and joining gives back the very same bytes.
/// </summary>
internal static class JsonPieces
{
    /// <summary>Stands where a number was. JSON never holds this byte unescaped.</summary>
    public const byte Gap = 1;

    private const int MostDigits = 15;
    private static readonly SearchValues<byte> NumberBytes = SearchValues.Create("0123456789+-.eE"u8);

    public static JsonPiece[] Cut(ReadOnlySpan<byte> json)
    {
        var (pieces, numbers) = (new List<JsonPiece>(), new List<long>());
        var (text, length, inString) = (ArrayPool<byte>.Shared.Rent(json.Length), 0, false);
        for (var at = 0; at < json.Length; at++)
        {
            var next = json[at];
            if (inString && next == '\\')
            {
                text[length++] = next;
                next = json[++at];
            }
            else if (next == '"')
            {
                inString = !inString;
            }
            else if (!inString && next == '{' && length > 0)
            {
                pieces.Add(new JsonPiece(text[..length], [.. numbers]));
                length = 0;
                numbers.Clear();
            }
            else if (
                !inString
                && char.IsAsciiDigit((char)next)
                && json[at - 1] == ':'
                && IsWhole(json[at..], out var number, out var digits)
            )
            {
                numbers.Add(number);
                (next, at) = (Gap, at + digits - 1);
            }

            text[length++] = next;
        }

        pieces.Add(new JsonPiece(text[..length], [.. numbers]));
        ArrayPool<byte>.Shared.Return(text);
        return [.. pieces];
    }

    public static byte[] Join(JsonPiece[] pieces)
    {
        var json = new ArrayBufferWriter<byte>(pieces.Sum(piece => piece.Text.Length + (MostDigits * piece.Numbers.Length)));
        foreach (var piece in pieces)
        {
            ReadOnlySpan<byte> rest = piece.Text;
            foreach (var number in piece.Numbers)
            {
                var gap = rest.IndexOf(Gap);
                json.Write(rest[..gap]);
                Utf8Formatter.TryFormat(number, json.GetSpan(MostDigits), out var digits);
                json.Advance(digits);
                rest = rest[(gap + 1)..];
            }

            json.Write(rest);
        }

        return json.WrittenSpan.ToArray();
    }

    private static bool IsWhole(ReadOnlySpan<byte> json, out long number, out int digits) =>
        Utf8Parser.TryParse(json, out number, out digits) && digits <= MostDigits && !NumberBytes.Contains(json[digits]);
}
