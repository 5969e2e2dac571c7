using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Operations.Server.Accounts;
using Operations.Server.AfterAction;
using Operations.Server.Desk;

namespace Operations.Server.Forms;

internal sealed class FormsFeature : IServerFeature
{
    private const string Page = "text/html";

    public void Map(IEndpointRouteBuilder routes)
    {
        var reads = DeskCall.Routes(routes, "Forms", Right.Observe);
        reads
            .MapGet("after-action", AfterActionReview.OfAsync)
            .WithSummary("People cut off and needs met over time, planned against actual.");
        reads
            .MapGet("forms/after-action", AfterActionPage.PageAsync)
            .Produces<string>(contentType: Page)
            .WithSummary("The same with charts, to print.");
        reads
            .MapGet("forms/ics-204", AssignmentList.PageAsync)
            .Produces<string>(contentType: Page)
            .WithSummary("The assignment lists, to print.");
        reads
            .MapGet("forms/ics-214", ActivityLog.Page)
            .Produces<string>(contentType: Page)
            .WithSummary("One unit's activity log, to print.");
    }
}
