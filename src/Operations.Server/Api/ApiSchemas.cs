using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Operations.Roads;

namespace Operations.Server.Api;

/// <summary>Makes schemas say what is really sent: ids are strings, and a field without a value is left out rather than null.</summary>
internal static class ApiSchemas
{
    public static bool IsId(Type type) => Plain(type) == typeof(RoadId) || Plain(type) == typeof(NodeId);

    public static void Describe(OpenApiSchema schema, OpenApiSchemaTransformerContext context)
    {
        var type = context.JsonTypeInfo;
        if (IsId(type.Type) || Plain(type.Type).IsEnum)
        {
            schema.Type = JsonSchemaType.String;
        }
        else if (type is { Kind: JsonTypeInfoKind.Enumerable, ElementType: { } element } && IsId(element))
        {
            schema.Items = new OpenApiSchema { Type = JsonSchemaType.String };
        }
        else if (type.Type == typeof(JsonElement[]))
        {
            schema.Items = new OpenApiSchema();
        }
        else if (schema.Properties is { Count: > 0 } properties)
        {
            var isRequest = context.ParameterDescription?.Type == type.Type;
            var fields = type.Options.GetTypeInfo(Plain(type.Type)).Properties;
            var discriminators = properties.Keys.Where(name => fields.All(field => field.Name != name));
            schema.Required = fields
                .Where(field => properties.ContainsKey(field.Name) && !field.IsGetNullable && (!isRequest || MustBeSent(field)))
                .Select(field => field.Name)
                .Concat(discriminators)
                .ToHashSet();
        }
    }

    public static void LeaveOutNull(IOpenApiSchema described)
    {
        if (described is not OpenApiSchema schema)
        {
            return;
        }

        schema.Type &= ~JsonSchemaType.Null;
        schema.Enum = schema.Enum?.Where(value => value is not null).ToList();
        // Generators of client types take a field with a default for one that is always there.
        schema.Default = null;
        foreach (var (name, property) in schema.Properties?.ToArray() ?? [])
        {
            if (
                property is OpenApiSchema { OneOf: { } choices }
                && choices.Where(choice => choice.Type != JsonSchemaType.Null).ToArray() is [var only]
            )
            {
                schema.Properties![name] = only;
            }

            LeaveOutNull(schema.Properties![name]);
        }
    }

    private static bool MustBeSent(JsonPropertyInfo field) =>
        field.IsRequired || field.AssociatedParameter is { HasDefaultValue: false, IsMemberInitializer: false };

    private static Type Plain(Type type) => Nullable.GetUnderlyingType(type) ?? type;
}
