using System.Globalization;
using System.Text.Json;
using Operations.Roads;

namespace Operations.Cli.Solve;

/// <summary>A value in an instance file that knows its own path, so that every complaint names it. Names match in any case.</summary>
internal readonly struct JsonField(JsonElement value, string path)
{
    private const int LongestQuote = 40;

    public JsonField this[string name] => Optional(name) ?? throw new BadInputException($"{Subject} has no \"{name}\".");

    private string Subject => path.Length == 0 ? "the file" : path;

    public static T Parse<T>(string text, Func<JsonField, T> read)
    {
        try
        {
            using var document = JsonDocument.Parse(
                text,
                new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
            return read(new JsonField(document.RootElement, ""));
        }
        catch (JsonException fault)
        {
            var cause = fault.Message.Split(" LineNumber:")[0];
            throw new BadInputException(
                $"not valid JSON at line {fault.LineNumber + 1}, column {fault.BytePositionInLine + 1}: {cause}",
                fault
            );
        }
    }

    /// <summary>Null when the field is absent or null.</summary>
    public JsonField? Optional(string name)
    {
        Require(value.ValueKind == JsonValueKind.Object, "an object");
        var (found, lookalike) = (default(JsonElement?), default(string));
        foreach (var property in value.EnumerateObject())
        {
            var written = property.Name.Trim();
            if (written.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                found = found is null ? property.Value : throw new BadInputException($"{Subject} has \"{name}\" twice.");
            }
            else if (name.Length > 4 && written.StartsWith(name[..3], StringComparison.OrdinalIgnoreCase))
            {
                lookalike = written;
            }
        }

        // A misspelt "clearing" would otherwise pass a blocked edge off as open.
        if (found is null && lookalike is not null)
        {
            throw new BadInputException($"{Subject} has \"{lookalike}\" but no \"{name}\". Rename the field.");
        }

        return found is { ValueKind: not JsonValueKind.Null } field
            ? new JsonField(field, path.Length == 0 ? name : $"{path}.{name}")
            : null;
    }

    public T[] List<T>(Func<JsonField, T> read)
    {
        Require(value.ValueKind == JsonValueKind.Array, "a list");
        var (items, index) = (new T[value.GetArrayLength()], 0);
        foreach (var item in value.EnumerateArray())
        {
            items[index] = read(new JsonField(item, $"{path}[{index}]"));
            index++;
        }

        return items;
    }

    public double Number()
    {
        var number = double.NaN;
        var parsed = value.ValueKind switch
        {
            JsonValueKind.Number => value.TryGetDouble(out number),
            JsonValueKind.String => double.TryParse(value.GetString(), NumberStyles.Float, CultureInfo.InvariantCulture, out number),
            _ => false,
        };
        Require(parsed && double.IsFinite(number), "a number");
        return number;
    }

    public int Whole()
    {
        var number = Number();
        Require(double.IsInteger(number), "a whole number");
        Require(Math.Abs(number) <= int.MaxValue, "at most 2,147,483,647");
        return (int)number;
    }

    public bool Flag()
    {
        Require(bool.TryParse(value.ToString(), out var flag), "true or false");
        return flag;
    }

    private void Require(bool holds, string expected)
    {
        if (!holds)
        {
            var text = value.GetRawText().ReplaceLineEndings(" ");
            throw new BadInputException(
                $"{Subject} must be {expected}, not {(text.Length > LongestQuote ? text[..LongestQuote] + "..." : text)}."
            );
        }
    }
}
