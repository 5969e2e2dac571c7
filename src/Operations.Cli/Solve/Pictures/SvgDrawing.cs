using System.Numerics;
using System.Xml.Linq;
using static System.FormattableString;

namespace Operations.Cli.Solve.Pictures;

/// <summary>Draws the graph in grey, each route over it in colour, and a key beside it.</summary>
internal sealed class SvgDrawing
{
    private const float MapSize = 1000;
    private const float Margin = 60;
    private const float KeyWidth = 300;
    private const float KeyLineHeight = 22;
    private const int MostNumberedNodes = 150;
    private const string Ink = "#222";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a3db8", "#8c564b"];

    private readonly Sketch _sketch;
    private readonly Dictionary<int, Vector2> _points;

    public SvgDrawing(Sketch sketch)
    {
        _sketch = sketch;
        var points = StressLayout.Place(sketch);
        var low = points.Values.DefaultIfEmpty().Aggregate(Vector2.Min);
        var span = points.Values.DefaultIfEmpty().Aggregate(Vector2.Max) - low;
        var scale = MapSize / Math.Max(1, Math.Max(span.X, span.Y));
        _points = points.ToDictionary(entry => entry.Key, entry => ((entry.Value - low) * scale) + new Vector2(KeyWidth, 2 * Margin));
    }

    public XDocument Draw(string title)
    {
        var corner = _points.Values.Aggregate(new Vector2(MapSize, Margin + (KeyLineHeight * (_sketch.Routes.Count + 5))), Vector2.Max);
        return new XDocument(
            Element(
                "svg",
                [
                    ("viewBox", Invariant($"0 0 {corner.X + (2.5 * Margin):F0} {corner.Y + Margin:F0}")),
                    ("font-family", "sans-serif"),
                    ("stroke-linecap", "round"),
                ],
                Element("rect", [("width", "100%"), ("height", "100%"), ("fill", "white")]),
                Text(new Vector2(20, 34), title, 20, Ink),
                Lines(Ends(_sketch.Edges.Where(edge => !edge.Flagged)), Pen.Plain),
                Lines(Ends(_sketch.Edges.Where(edge => edge.Flagged)), Pen.Flagged),
                _sketch.Routes.Select((route, number) => Passes(route, number, work: false)),
                _sketch.Routes.Select((route, number) => Passes(route, number, work: true)),
                _points.Count <= MostNumberedNodes
                    ? _points.Select(node => Text(node.Value + new Vector2(4, 13), $"{node.Key}", 10, "#666"))
                    : null,
                _sketch.Routes.SelectMany(WorkNumbers),
                _sketch.Marks.GroupBy(mark => mark.Node).SelectMany(Mark),
                Key()
            )
        );
    }

    private static string ColourOf(int route) =>
        route < Colours.Length ? Colours[route] : $"hsl({route * 137 % 360},65%,{30 + (route % 3 * 10)}%)";

    private static XElement Element(string name, (string Name, object Value)[] attributes, params object?[] content) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)), content);

    private static XElement Text(Vector2 at, string text, int size, string colour) =>
        Element(
            "text",
            [
                ("x", (int)at.X),
                ("y", (int)at.Y),
                ("font-size", size),
                ("fill", colour),
                ("stroke", "white"),
                ("stroke-width", 3),
                ("paint-order", "stroke"),
            ],
            string.Concat(text.Where(letter => !char.IsControl(letter)))
        );

    private static XElement Lines(IEnumerable<(Vector2 From, Vector2 To)> lines, Pen pen) =>
        Element(
            "path",
            [
                ("d", string.Concat(lines.Select(line => Invariant($"M{line.From.X:F1} {line.From.Y:F1}L{line.To.X:F1} {line.To.Y:F1}")))),
                ("fill", "none"),
                ("stroke", pen.Colour),
                ("stroke-width", pen.Width),
                ("stroke-dasharray", pen.Dashes),
            ]
        );

    private static Vector2 Beside(Vector2 from, Vector2 to) =>
        ((from + to) / 2) + (12 / Math.Max(1, Vector2.Distance(from, to)) * new Vector2(to.Y - from.Y, from.X - to.X)) + new Vector2(-4, 5);

    private IEnumerable<(Vector2, Vector2)> Ends(IEnumerable<SketchEdge> edges) =>
        edges.Select(edge => (_points[edge.From], _points[edge.To]));

    // Each route is shifted a little, so that routes on one edge do not hide each other.
    private XElement Passes(SketchRoute route, int number, bool work)
    {
        var shift = work ? Vector2.Zero : 2.5f * new Vector2(MathF.Cos(number * 2.4f), MathF.Sin(number * 2.4f));
        var lines = route
            .Route.Steps.Where(step => step.Work == work)
            .Select(step => (_points[step.From] + shift, _points[step.To] + shift));
        return Lines(lines, (work ? Pen.Worked : Pen.Driven) with { Colour = ColourOf(number) });
    }

    private IEnumerable<XElement> WorkNumbers(SketchRoute route, int number) =>
        route
            .Route.Steps.Where(step => step.Work && route.Numbered)
            .Select((step, order) => Text(Beside(_points[step.From], _points[step.To]), $"{order + 1}", 15, ColourOf(number)));

    private IEnumerable<XElement> Mark(IGrouping<int, SketchMark> marks)
    {
        var at = _points[marks.Key];
        var fill = marks.Any(mark => mark.Filled) ? Ink : "white";
        yield return Element(
            "rect",
            [("x", (int)at.X - 5), ("y", (int)at.Y - 5), ("width", 10), ("height", 10), ("fill", fill), ("stroke", Ink)]
        );
        foreach (var (line, mark) in marks.Reverse().Index())
        {
            yield return Text(at + new Vector2(8, -8 - (14 * line)), mark.Label, 13, Ink);
        }
    }

    private IEnumerable<XElement> Key()
    {
        (string Label, Pen Pen)[] entries =
        [
            ("edge", Pen.Plain),
            (_sketch.FlagMeaning, Pen.Flagged),
            ("driven", Pen.Driven),
            ("worked", Pen.Worked),
            .. _sketch.Routes.Select((route, number) => (route.Label, Pen.Worked with { Colour = ColourOf(number) })),
        ];
        foreach (var (row, (label, pen)) in entries.Index())
        {
            var at = new Vector2(22, Margin + 20 + (row * KeyLineHeight));
            yield return Lines([(at, at + new Vector2(30, 0))], pen);
            yield return Text(at + new Vector2(40, 5), label, 14, Ink);
        }
    }

    private sealed record Pen(string Colour, float Width, string Dashes = "none")
    {
        public static readonly Pen Plain = new("#c4c4c4", 1);
        public static readonly Pen Flagged = new("#777", 1.2f, "3 4");
        public static readonly Pen Driven = new(Ink, 1.5f);
        public static readonly Pen Worked = new(Ink, 5);
    }
}
