namespace Operations.Simulation.Studies;

internal sealed record Table(string[] Headings, IReadOnlyList<string[]> Rows)
{
    /// <summary>Padded, so that it reads as well in a terminal as on a page.</summary>
    public string ToMarkdown()
    {
        string[][] lines = [.. Rows.Prepend(Headings).Select(cells => cells.Select(Plain).ToArray())];
        var widths = Headings.Select((_, column) => lines.Max(cells => cells[column].Length)).ToArray();
        string[] rule =
        [
            .. widths.Select((width, column) => IsFigures(column) ? new string('-', width - 1) + ":" : new string('-', width)),
        ];
        return string.Concat(
            lines
                .Skip(1)
                .Prepend(rule)
                .Prepend(lines[0])
                .Select(cells =>
                    $"| {string.Join(" | ", cells.Select((cell, column) => IsFigures(column) ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column])))} |\n"
                )
        );

        // Names come from the user's map.
        static string Plain(string cell) => string.Concat(cell.Select(letter => char.IsControl(letter) ? ' ' : letter)).Replace("|", "\\|");
    }

    public bool IsFigures(int column) => column > 0 && Rows.All(cells => cells[column] is [] or [(>= '0' and <= '9') or '+' or '-', ..]);
}
