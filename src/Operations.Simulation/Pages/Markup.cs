using System.Globalization;
using System.Xml.Linq;

namespace Operations.Simulation.Pages;

/// <summary>Pages are built as XML trees, so that a name from the user's map can only ever be text.</summary>
internal static class Markup
{
    private static readonly string[] Colours = ["#0b62c4", "#d55e00", "#b58900", "#a0489b", "#2c8a5d"];

    public static string ColourOf(int series) => Colours[series % Colours.Length];

    /// <summary>Content given as a pair is an attribute.</summary>
    public static XElement Tag(string name, params object?[] content) =>
        new(
            name,
            "",
            content.Select(item =>
                item switch
                {
                    (string key, double number) => new XAttribute(key, Number(number)),
                    (string key, object value) => new XAttribute(key, value),
                    _ => item,
                }
            )
        );

    public static XElement Figure(string caption, double width, double height, params object?[] content) =>
        Tag(
            "figure",
            Tag("figcaption", caption),
            Tag("svg", [("viewBox", $"0 0 {Number(width)} {Number(height)}"), ("role", "img"), ("aria-label", caption), .. content])
        );

    public static XElement Label(double x, double y, string text, string anchor = "start") =>
        Tag("text", ("x", x), ("y", y), ("text-anchor", anchor), text);

    public static string Line(IEnumerable<(double X, double Y)> points) =>
        "M" + string.Join(' ', points.Select(point => $"{Number(point.X)},{Number(point.Y)}"));

    public static XElement Stroke(string path, string colour, double width) =>
        Tag("path", ("d", path), ("stroke", colour), ("stroke-width", width), ("fill", "none"), ("stroke-linecap", "round"));

    private static string Number(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);
}
