using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Operations.Incidents;
using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Server.Incidents;
using Operations.Server.Plans;

namespace Operations.Server.Tests.Plans;

public sealed class PlanStorageTests(ServerFixture server)
{
    private static readonly DateTimeOffset Onset = new(2026, 3, 1, 8, 0, 0, TimeSpan.Zero);

    [Fact]
    public void Any_chain_of_changes_gives_back_the_very_same_bytes()
    {
        var random = new Random(1);
        var (plan, written, read) = (RandomPlan(random, units: 5), Array.Empty<JsonPiece>(), Array.Empty<JsonPiece>());
        for (var version = 0; version < 300; version++)
        {
            var fresh = RandomPlan(random, units: random.Next(6));
            plan = Shifted(plan, random.Next(-50, 50));
            plan = fresh with { Units = [.. plan.Units.Concat(fresh.Units).OrderBy(_ => random.Next()).Take(random.Next(8))] };

            var next = StoredPlan.Of(plan, Onset);
            (read, written) = (PlanDelta.Decode(read, PlanDelta.Encode(written, next.Pieces)), next.Pieces);

            Assert.Equal(next.Json, JsonPieces.Join(read));
        }
    }

    [Fact]
    public void A_city_plan_whose_times_all_shift_costs_under_two_kilobytes()
    {
        var plan = RandomPlan(new Random(2), units: 100);
        var (before, after) = (StoredPlan.Of(plan, Onset), StoredPlan.Of(Shifted(plan, 17), Onset));

        Assert.InRange(after.Json.Length, 500_000, int.MaxValue);
        Assert.InRange(PlanDelta.Encode(before.Pieces, after.Pieces).Length, 1, 2000);
    }

    [Fact]
    public async Task Every_version_reads_as_it_was_stored_on_both_sides_of_a_full_copy()
    {
        var first = RandomPlan(new Random(3), units: 2);
        var plans = Enumerable
            .Range(1, PlanRows.VersionsPerFullCopy + 5)
            .Select(version => new PublishedPlan(Shifted(first, version) with { Version = version }, Onset.AddSeconds(version)))
            .ToList();
        var opened = new IncidentOpened("Restored", (await server.OpenIncidentAsync()).Network, Clock: IncidentClock.Reports)
        {
            Id = "opened",
            ObservedAt = Onset,
        };

        var id = await server.Services.GetRequiredService<IncidentStore>().CreateAsync([opened], plans.ToAsyncEnumerable());

        var store = server.Services.GetRequiredService<PlanStore>();
        Assert.Equal(plans.Select(Text), await store.ReadAllAsync(id).Select(Text).ToListAsync());
        Assert.Equal(plans.Select(plan => plan.StoredAt), (await store.HeadersAsync(id)).Select(header => header.StoredAt));
        foreach (var version in new[] { 50, 1, 99, 101, 100, 105, 2 })
        {
            Assert.Equal(Text(plans[version - 1].Plan), await server.Http.GetStringAsync($"/api/incidents/{id}/plan?version={version}"));
        }
    }

    private static string Text<T>(T value) => JsonSerializer.Serialize(value, OpsJson.Options);

    private static Plan Shifted(Plan plan, int seconds) =>
        plan with
        {
            Units =
            [
                .. plan.Units.Select(unit =>
                    unit with
                    {
                        Steps = [.. unit.Steps.Select(step => step with { Start = step.Start + seconds, End = step.End + seconds })],
                    }
                ),
            ],
        };

    private static Plan RandomPlan(Random random, int units) =>
        new()
        {
            Version = random.Next(),
            BasedOnSequence = 1,
            AsOf = Onset,
            Settled = true,
            Score = new Score(random.NextDouble() * 1e22, random.Next(), 1e15, -0.0, -random.Next()),
            Units =
            [
                .. Enumerable
                    .Range(0, units)
                    .Select(unit => new UnitPlan(
                        $"{{\"a\":{unit}\\\u0001طريق\\",
                        [.. Enumerable.Range(0, 20).Select(_ => RandomStep(random))]
                    )),
            ],
        };

    private static PlanStep RandomStep(Random random) =>
        new(StepKind.Drive, random.Next(100_000), random.Next(100_000))
        {
            Roads = [.. Enumerable.Range(0, random.Next(100)).Select(_ => new RoadId(random.Next(100_000)))],
            Quantity = random.Next(3) / 2.0,
        };
}
