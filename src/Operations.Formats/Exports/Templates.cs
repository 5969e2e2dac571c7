namespace Operations.Formats.Exports;

/// <summary>A table to fill in for each kind of report, with one row as an example.</summary>
internal static class Templates
{
    public static OrderedDictionary<string, Sheet> All { get; } =
        new()
        {
            ["blockages"] = Of(
                "Blockages",
                ("road", "CG-3"),
                ("lat", 42.5301),
                ("lon", 1.5204),
                ("status", "blocked"),
                ("cause", "landslide"),
                ("clearing minutes", 240),
                ("equipment", "excavator"),
                ("observed at", "2026-03-01 08:00"),
                ("note", "Example: replace this row")
            ),
            ["sites"] = Of(
                "Sites",
                ("site", "pal"),
                ("name", "Pal"),
                ("kind", "settlement"),
                ("lat", 42.5461),
                ("lon", 1.4756),
                ("people", 240),
                ("note", "Example: replace this row")
            ),
            ["needs"] = Of(
                "Needs",
                ("site", "pal"),
                ("commodity", "water"),
                ("quantity", 3600),
                ("deadline", "2026-03-02 18:00"),
                ("priority", 3),
                ("note", "Example: replace this row")
            ),
            ["stock"] = Of(
                "Stock",
                ("depot", "yard"),
                ("commodity", "water"),
                ("quantity", 20_000),
                ("observed at", "2026-03-01 08:00"),
                ("note", "Example: replace this row")
            ),
            ["units"] = Of(
                "Units",
                ("unit", "truck-1"),
                ("role", "truck"),
                ("name", "Tanker 1"),
                ("leader", null),
                ("lat", 42.5063),
                ("lon", 1.5218),
                ("equipment", null),
                ("capacity kg", 5000),
                ("shift end", "2026-03-01 20:00"),
                ("note", "Example: replace this row")
            ),
        };

    private static Sheet Of(string name, params (string Heading, object? Example)[] columns) =>
        new(name, [.. columns.Select(column => column.Heading)], [new SheetRow(null, [.. columns.Select(column => column.Example)])]);
}
