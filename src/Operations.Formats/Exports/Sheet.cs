using NetTopologySuite.Geometries;

namespace Operations.Formats.Exports;

/// <summary>Rows to write out. A value is text, a number, a time with its offset, or null.</summary>
internal sealed record Sheet(string Name, string[] Headings, IEnumerable<SheetRow> Rows)
{
    public static string TimeText(DateTimeOffset time) => FormattableString.Invariant($"{time:yyyy-MM-dd'T'HH:mm:sszzz}");
}

internal sealed record SheetRow(Geometry? Shape, params object?[] Values);
