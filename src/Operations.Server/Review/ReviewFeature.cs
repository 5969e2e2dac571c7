using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Server.Accounts;
using Operations.Server.Desk;
using Operations.Server.Reports;

namespace Operations.Server.Review;

/// <summary>What waits for a dispatcher.</summary>
internal sealed record ReviewQueue(
    IReadOnlyList<ReportHeld> Held,
    IReadOnlyList<LikelyDuplicate> Duplicates,
    IReadOnlyList<MissingFact> Missing
);

/// <param name="Same">True merges <paramref name="Other"/> into <paramref name="Keep"/> and opens its road; false keeps both.</param>
internal sealed record DuplicateVerdict(RoadId Keep, RoadId Other, bool? Same);

internal sealed class ReviewFeature : IServerFeature
{
    private const int MostHeld = 500;

    public void Map(IEndpointRouteBuilder routes)
    {
        var reads = DeskCall.Routes(routes, "Review", Right.Observe);
        reads
            .MapGet("events", (DeskCall call, [AsParameters] FeedQuery query) => Feed.Page(call, query))
            .WithSummary("A page of the log, newest first.");
        reads.MapGet("review", Queue).WithSummary("The oldest held reports, likely duplicates, and facts that are missing.");
        reads
            .MapGet("coverage", (DeskCall call, long? sequence) => call.Situation(sequence).Coverage)
            .WithSummary("The roads that someone has seen, and those that a sweep still asks for.");

        var decisions = DeskCall.Routes(routes, "Review", Right.Dispatch);
        decisions.MapPost("held", HeldReports.PlaceAsync).WithSummary("Places or corrects a held report.");
        decisions.MapPost("duplicates", JudgeAsync).WithSummary("Merges two blockages, or says that they are different.");
    }

    private static ReviewQueue Queue(DeskCall call, long? sequence)
    {
        var situation = call.Situation(sequence);
        var duplicates = Duplicates.In(situation, report =>
            call.Ledger.SequenceOf(report) is { } stored ? call.Ledger[stored].Source : null
        );
        return new ReviewQueue([.. call.Ledger.HeldAt(situation.Sequence).Take(MostHeld)], duplicates, situation.Missing);
    }

    private static Task<ReportsAnswer> JudgeAsync(DeskCall call, DuplicateVerdict verdict)
    {
        var same = verdict.Same ?? throw new BadInputException("same: is required.");
        if (verdict.Keep == verdict.Other)
        {
            throw new BadInputException("other: must be another road than keep.");
        }

        var judged = new DuplicateJudged(verdict.Keep, verdict.Other, same) { Id = DeskCall.NewId("judged"), ObservedAt = call.Now };
        return call.Incident.AppendAsync([call.Signed(judged)], ledger =>
            ledger
                .Current(call.Now)
                .Roads.Count(road => road.State == RoadState.Blocked && (road.Road == verdict.Keep || road.Road == verdict.Other)) == 2
                ? null
                : $"{verdict.Keep} and {verdict.Other} are not both blocked any more."
        );
    }
}
