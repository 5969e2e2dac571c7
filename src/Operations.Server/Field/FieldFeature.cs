using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Server.Accounts;
using Operations.Server.Field.Briefs;
using Operations.Server.Field.Joining;
using Operations.Server.Field.Maps;
using Operations.Server.Field.Photos;
using Operations.Server.Field.Reports;

namespace Operations.Server.Field;

/// <summary>The crew app's side of the server. A phone can use these routes and no others.</summary>
internal sealed class FieldFeature : IServerFeature
{
    public const string Tag = "Field";

    public void AddServices(WebApplicationBuilder builder, ServerOptions options) => builder.Services.AddSingleton<Briefer>();

    public void ConfigureStore(StoreOptions store) => store.Schema.For<Photo>().Index(photo => photo.Holder);

    public void Map(IEndpointRouteBuilder routes)
    {
        var field = routes.MapGroup("/api/field").WithTags(Tag).WithMetadata(new NeedsAttribute(Right.Field));
        BriefRoute.Map(field);
        MapRoute.Map(field);
        PhoneReportsRoute.Map(field);
        PhotoRoutes.Map(field, routes);
        JoinRoute.Map(field, routes);
        PhoneRoutes.Map(routes);
        routes.MapHub<FieldHub>("/hubs/field");
    }
}
