using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Server.Accounts;
using Operations.Server.Desk;
using Operations.Server.Plans;

namespace Operations.Server.Replay;

/// <param name="Buckets">How many events became known in each of equal stretches from start to end.</param>
internal sealed record ReplayTimeline(DateTimeOffset Start, DateTimeOffset End, long Sequence, IReadOnlyList<int> Buckets);

internal sealed class ReplayFeature : IServerFeature
{
    private const int BucketCount = 120;

    public void AddServices(WebApplicationBuilder builder, ServerOptions options) => builder.Services.AddSingleton<PlanIndex>();

    public void Map(IEndpointRouteBuilder routes)
    {
        var reads = DeskCall.Routes(routes, "Replay", Right.Observe);
        reads.MapGet("timeline", Timeline).WithSummary("The span of the incident, and how busy it was.");
        reads.MapGet("moment", MomentAsync).WithSummary("The situation, plan and orders at a time, or after an event.");
    }

    private static ReplayTimeline Timeline(DeskCall call)
    {
        var (ledger, sequence) = (call.Ledger, call.Ledger.Sequence);
        var (start, end) = (ledger.KnownAt(1), ledger.KnownAt(sequence));
        var counts = Enumerable
            .Range(1, BucketCount)
            .Select(bucket =>
                bucket == BucketCount
                    ? sequence
                    : Math.Min(sequence, ledger.SequenceKnownAt(start + ((end - start) * bucket / BucketCount)))
            )
            .Prepend(0)
            .ToList();
        return new ReplayTimeline(start, end, sequence, [.. counts.Zip(counts.Skip(1), (before, after) => (int)(after - before))]);
    }

    private static async Task<ReplayMoment> MomentAsync(DeskCall call, string? at, long? sequence, PlanIndex index, PlanStore plans)
    {
        var seek = Seek.To(call.Ledger, at, sequence is null ? null : call.Sequence(sequence));
        var mark = seek.PlanAmong(await index.OfAsync(call.Incident.Id, call.Cancel));
        return seek.Moment(mark is null ? null : (await plans.GetAsync(call.Incident.Id, mark.Version, call.Cancel)).Plan);
    }
}
