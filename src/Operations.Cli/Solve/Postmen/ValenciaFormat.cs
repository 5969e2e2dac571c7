using System.Globalization;
using Operations.Roads;
using Operations.Solvers.Postmen;

namespace Operations.Cli.Solve.Postmen;

/// <summary>The format of the University of Valencia's instances: "KEY : value" lines, and two lists of edges.</summary>
internal sealed class ValenciaFormat
{
    private static readonly char[] Separators = ['(', ')', ',', ' ', '\t', '\u00A0'];

    private readonly Dictionary<string, int> _numbers = [];
    private readonly List<PostmanEdge> _edges = [];
    private bool? _inRequiredList;
    private int _lineNumber;

    public static PostmanInstance Read(string text)
    {
        var file = new ValenciaFormat();
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            file._lineNumber++;
            file.ReadLine(line.Trim().Trim('\u001A').ToString());
        }

        var nodes = file.Number("VERTICES")
            ?? throw new BadInputException("This is neither JSON nor a CARP or WRPP file: it has no line 'VERTICES : N'.");
        if (file._inRequiredList is null)
        {
            throw new BadInputException("There is no line 'LISTA_ARISTAS_REQ :'. The file may be cut short.");
        }

        file.CheckCount("ARISTAS_REQ", required: true);
        file.CheckCount("ARISTAS_NOREQ", required: false);
        return new PostmanInstance(nodes, file._edges, file.Number("DEPOSITO") ?? 1)
        {
            Vehicles = file.Number("VEHICULOS"),
            Capacity = file.Number("CAPACIDAD"),
        };
    }

    private int? Number(string key) => _numbers.TryGetValue(key, out var number) ? number : null;

    private void ReadLine(string line)
    {
        if (line.StartsWith('('))
        {
            ReadEdge(line);
            return;
        }

        var parts = line.Split(':', 2, StringSplitOptions.TrimEntries);
        var key = parts[0].ToUpperInvariant();

        // Some of the published files lack a key's first letter.
        key = key.StartsWith("RISTAS_", StringComparison.Ordinal) ? "A" + key : key;
        if (key is "LISTA_ARISTAS_REQ" or "LISTA_ARISTAS_NOREQ")
        {
            _inRequiredList = key == "LISTA_ARISTAS_REQ";
        }
        else if (key is "VERTICES" or "ARISTAS_REQ" or "ARISTAS_NOREQ" or "VEHICULOS" or "CAPACIDAD" or "DEPOSITO")
        {
            if (!_numbers.TryAdd(key, Whole(parts.ElementAtOrDefault(1) ?? "")))
            {
                throw Fault($"{key} is given twice. A file holds one instance");
            }
        }
        else if (_inRequiredList is not null && parts.Length == 1 && line.Any(char.IsDigit) && !line.StartsWith('#'))
        {
            throw NoEdge(line);
        }
    }

    private void ReadEdge(string line)
    {
        var required = _inRequiredList ?? throw Fault("an edge stands before 'LISTA_ARISTAS_REQ :'");
        if (_edges.Count == PostmanInstance.MostEdges)
        {
            throw Fault($"there are more edges than the limit of {PostmanInstance.MostEdges}");
        }

        _edges.Add(
            line.ToLowerInvariant().Split(Separators, StringSplitOptions.RemoveEmptyEntries) switch
            {
                [var from, var to, "coste", var cost] when !required || Number("CAPACIDAD") is null => Edge(from, to, cost, cost, "0"),
                [var from, var to, "coste", var cost, "demanda", var demand] => Edge(from, to, cost, cost, demand),
                [var from, var to, "coste", var cost, var backCost] when Number("CAPACIDAD") is null => Edge(from, to, cost, backCost, "0"),
                _ => throw NoEdge(line),
            }
        );

        PostmanEdge Edge(string from, string to, string cost, string backCost, string demand) =>
            new(Whole(from), Whole(to), Whole(cost), Whole(backCost), required, Whole(demand));
    }

    private void CheckCount(string key, bool required)
    {
        var (stated, listed) = (Number(key), _edges.Count(edge => edge.Required == required));
        if (stated is not null && stated != listed)
        {
            throw new BadInputException($"{key} is {stated}, but {listed} such edges are listed. The file may be cut short.");
        }
    }

    private int Whole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Fault($"'{Shortened(text)}' is not a whole number from 0 to {int.MaxValue}");

    private BadInputException NoEdge(string line) =>
        Fault($"'{Shortened(line)}' is not an edge such as '( 1, 2) coste 13 {(Number("CAPACIDAD") is null ? "15" : "demanda 4")}'");

    private static string Shortened(string text) => text.Length > 60 ? text[..60] + "..." : text;

    private BadInputException Fault(string cause) => new($"Line {_lineNumber}: {cause}.");
}
