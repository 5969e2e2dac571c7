using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using Operations.Roads;

namespace Operations.Formats.Files;

/// <summary>JSON as it is found: with comments, trailing commas, any encoding, and keys in any letter case.</summary>
internal static class JsonFile
{
    public static JsonDocument Parse(byte[] bytes, Reading reading)
    {
        var utf8 =
            bytes is [not (0 or 0xEF), not 0, ..] && Utf8.IsValid(bytes)
                ? bytes
                : Encoding.UTF8.GetBytes(TextDecoder.Decode(bytes, reading));
        try
        {
            return JsonDocument.Parse(
                utf8,
                new JsonDocumentOptions
                {
                    AllowTrailingCommas = true,
                    CommentHandling = JsonCommentHandling.Skip,
                    MaxDepth = Limits.Nesting,
                }
            );
        }
        catch (JsonException error)
        {
            var cause = error.Message.Split(" LineNumber:")[0];
            throw new BadInputException($"The JSON is damaged or incomplete at line {error.LineNumber + 1}. {cause}", error);
        }
    }

    /// <summary>A member of an object; undefined when there is none, so that calls can be chained.</summary>
    public static JsonElement Get(this JsonElement element, string name)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            return default;
        }

        return element.TryGetProperty(name, out var exact)
            ? exact
            : element.EnumerateObject().FirstOrDefault(member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;
    }

    public static bool Exists(this JsonElement element) => element.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public static JsonElement Or(this JsonElement element, JsonElement other) => element.Exists() ? element : other;

    public static bool IsList(this JsonElement element) => element.ValueKind == JsonValueKind.Array;

    /// <summary>The items of a list; a lone value counts as a list of one.</summary>
    public static IEnumerable<JsonElement> Items(this JsonElement element) =>
        element.IsList() ? element.EnumerateArray()
        : element.Exists() ? [element]
        : [];

    /// <summary>A string, number or truth value as clean text; anything else is empty.</summary>
    public static string Text(this JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.String => Words.Clean(element.GetString()),
            JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => element.GetRawText(),
            _ => "",
        };

    /// <summary>A keyword with no case or punctuation: <c>ROAD_CLOSED</c> gives <c>roadclosed</c>.</summary>
    public static string Keyword(this JsonElement element) => Words.Squeezed(element.Text());
}
