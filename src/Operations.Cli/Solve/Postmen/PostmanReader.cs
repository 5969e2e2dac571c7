using Operations.Solvers.Postmen;

namespace Operations.Cli.Solve.Postmen;

internal static class PostmanReader
{
    /// <summary>Reads JSON, or the text format of the public CARP and WRPP instances.</summary>
    public static PostmanInstance Read(string text) =>
        text.AsSpan().TrimStart() is ['{' or '[' or '/', ..] ? JsonField.Parse(text, ReadJson) : ValenciaFormat.Read(text);

    private static PostmanInstance ReadJson(JsonField file)
    {
        var capacity = file.Optional("capacity")?.Whole();
        var edges = file["edges"]
            .List(edge =>
            {
                var (cost, demand) = (edge["cost"].Whole(), edge.Optional("demand")?.Whole() ?? 0);
                var required = edge.Optional("required")?.Flag() ?? (capacity is null || demand > 0);
                return new PostmanEdge(
                    edge["from"].Whole(),
                    edge["to"].Whole(),
                    cost,
                    edge.Optional("backCost")?.Whole() ?? cost,
                    required,
                    demand
                );
            });
        var firstNode = edges.Any(edge => edge.From == 0 || edge.To == 0) ? 0 : 1;
        return new PostmanInstance(file["nodes"].Whole(), edges, file.Optional("depot")?.Whole() ?? firstNode)
        {
            Vehicles = file.Optional("vehicles")?.Whole(),
            Capacity = capacity,
        };
    }
}
