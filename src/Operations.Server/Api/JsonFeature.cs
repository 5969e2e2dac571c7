using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Operations.Incidents;

namespace Operations.Server.Api;

internal sealed class JsonFeature : IServerFeature
{
    public void AddServices(WebApplicationBuilder builder, ServerOptions options) =>
        builder.Services.ConfigureHttpJsonOptions(json =>
            OpsJson.Configure(json.SerializerOptions).TypeInfoResolver = new DefaultJsonTypeInfoResolver
            {
                Modifiers = { RefuseMissingFields },
            }
        );

    /// <summary>Keeps null out of fields that are declared without it, so that no endpoint has to check.</summary>
    private static void RefuseMissingFields(JsonTypeInfo type)
    {
        if (type.Kind != JsonTypeInfoKind.Object)
        {
            return;
        }

        var needed = type
            .Properties.Where(field => field is { Get: not null, IsGetNullable: false, PropertyType.IsValueType: false })
            .ToArray();
        type.OnDeserialized = body =>
        {
            if (Array.Find(needed, field => field.Get!(body) is null) is { } missing)
            {
                throw new JsonException($"The field '{missing.Name}' is missing.");
            }
        };
    }
}
