using System.Text.Json.Nodes;

namespace Operations.Server.Tests.Compatibility;

/// <summary>Finds what would break a client that was written against an earlier OpenAPI document.</summary>
internal sealed class ApiChanges(JsonNode earlier, JsonNode current)
{
    private readonly HashSet<(JsonNode, JsonNode, bool)> _compared = [];

    public IEnumerable<string> Breaking() =>
        from path in Members(earlier["paths"])
        from method in Members(path.Value)
        from change in InOperation(method.Value, current["paths"]![path.Key]?[method.Key])
        select $"{method.Key.ToUpperInvariant()} {path.Key}: {change}";

    private static IEnumerable<(string Key, JsonNode Value)> Members(JsonNode? node) =>
        node?.AsObject().Select(member => (member.Key, member.Value!)) ?? [];

    private static HashSet<string> Texts(JsonNode? list) => [.. list?.AsArray().Select(item => $"{item}") ?? []];

    private static JsonNode Resolve(JsonNode schema, JsonNode document) =>
        schema["$ref"] is { } reference ? document["components"]!["schemas"]![$"{reference}".Split('/')[^1]]! : schema;

    /// <summary>Parameters are compared as the fields of an object.</summary>
    private static JsonObject AsObject(JsonNode? parameters)
    {
        var all = parameters?.AsArray().OfType<JsonNode>().ToList() ?? [];
        return new JsonObject
        {
            ["properties"] = new JsonObject(
                all.Select(parameter => KeyValuePair.Create($"{parameter["name"]}", parameter["schema"]?.DeepClone()))
            ),
            ["required"] = new JsonArray([
                .. all.Where(parameter => (bool?)parameter["required"] ?? false).Select(parameter => parameter["name"]!.DeepClone()),
            ]),
        };
    }

    private IEnumerable<string> InOperation(JsonNode before, JsonNode? after) =>
        after is null
            ? ["is gone"]
            :
            [
                .. InSchema("parameter", AsObject(before["parameters"]), AsObject(after["parameters"]), isSent: true),
                .. before["requestBody"] is null && ((bool?)after["requestBody"]?["required"] ?? false)
                    ? ["needs a body"]
                    : Array.Empty<string>(),
                .. InContent("body", before["requestBody"], after["requestBody"], isSent: true),
                .. Members(before["responses"])
                    .Where(answer => answer.Key[0] == '2')
                    .SelectMany(answer => InContent($"answer {answer.Key}", answer.Value, after["responses"]?[answer.Key], isSent: false)),
            ];

    private IEnumerable<string> InContent(string where, JsonNode? before, JsonNode? after, bool isSent) =>
        before is not null && after is null
            ? [$"{where} is gone"]
            : Members(before?["content"])
                .SelectMany(type => InSchema(where, type.Value["schema"], after!["content"]?[type.Key]?["schema"], isSent));

    /// <param name="isSent">The client sends it, so it may not be asked for more. What it receives may not promise less.</param>
    private List<string> InSchema(string where, JsonNode? before, JsonNode? after, bool isSent)
    {
        if (before is null || after is null)
        {
            return before is null ? [] : [$"{where} is gone"];
        }

        (before, after) = (Resolve(before, earlier), Resolve(after, current));
        if (!_compared.Add((before, after, isSent)))
        {
            return [];
        }

        var (wasRequired, isRequired) = (Texts(before["required"]), Texts(after["required"]));
        return
        [
            .. JsonNode.DeepEquals(before["type"], after["type"]) ? [] : new[] { $"{where} has another type" },
            .. Texts(before["enum"]).Except(Texts(after["enum"] ?? before["enum"])).Select(value => $"{where} has lost the value {value}"),
            .. isSent
                ? isRequired.Except(wasRequired).Select(field => $"{where}.{field} has become required")
                : wasRequired.Except(isRequired).Select(field => $"{where}.{field} is no longer sure to be there"),
            .. Members(before["properties"])
                .SelectMany(field => InSchema($"{where}.{field.Key}", field.Value, after["properties"]?[field.Key], isSent)),
            .. InSchema($"{where}[]", before["items"], after["items"], isSent),
            .. InSchema($"{where}.*", before["additionalProperties"] as JsonObject, after["additionalProperties"] as JsonObject, isSent),
            .. Members(before["discriminator"]?["mapping"])
                .SelectMany(kind =>
                    InSchema(
                        $"{where} as {kind.Key}",
                        Reference(kind.Value),
                        Reference(after["discriminator"]?["mapping"]?[kind.Key]),
                        isSent
                    )
                ),
        ];

        static JsonObject? Reference(JsonNode? target) => target is null ? null : new JsonObject { ["$ref"] = target.DeepClone() };
    }
}
