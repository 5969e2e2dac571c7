using Operations.Incidents.Orders;
using Operations.Planning.Checks;
using Operations.Planning.Crews;
using Operations.Planning.Plans;
using Operations.Planning.Scenes;
using Operations.Planning.Searching;
using Operations.Planning.Trucks;
using Operations.Planning.Verification;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Publishing;

/// <summary>Turns the drafts of one scene into verified plans, with their reasons, problems and bounds.</summary>
internal sealed class PlanWriter(Workshop shop)
{
    private readonly Scene _scene = shop.Scene;
    private readonly Wording _wording = new(shop.Scene);
    private readonly Bounds _bounds = new(shop.Scene);

    /// <summary>Needs that are proved not to be all met in time.</summary>
    public IReadOnlySet<string> Conflicting { get; set; } = new HashSet<string>();

    /// <summary>The plan has version 0 and is not settled. Throws <see cref="InvalidPlanException"/> rather than return a wrong one.</summary>
    /// <param name="earlier">Whose detour jobs and checks are kept.</param>
    /// <param name="topUp">Whether to add more of them.</param>
    public Plan Write(Draft draft, Sketch earlier, bool topUp, IReadOnlyList<SidePlan> sides)
    {
        var situation = _scene.Situation;
        var routes = shop.Copy(draft.Crews);
        var sideUnits = sides.SelectMany(side => side.Units).Where(unit => unit.Steps.Count > 0).ToList();
        var checks = new CheckPlanner(shop, draft, sideUnits.Select(unit => unit.Unit).ToHashSet());
        checks.Keep(earlier);
        if (topUp)
        {
            checks.TopUp();
        }

        var steps = StepsOf(draft, routes, checks, earlier, topUp);
        foreach (var side in sideUnits)
        {
            steps[side.Unit] = [.. side.Steps];
        }

        // Detour jobs were added out of time order, and may happen to reconnect a site sooner.
        var openings = new Openings(_scene);
        foreach (var blockage in routes.Openings.Blockages.OrderBy(blockage => routes.Openings[blockage]))
        {
            openings.Open(blockage, routes.Openings[blockage]);
        }

        List<UnitPlan> units = [.. situation.Units.Select(unit => new UnitPlan(unit.Id, steps.GetValueOrDefault(unit.Id) ?? []))];
        var needs = NeedOutlooks(units);
        var shortfalls = new Shortfalls(_scene, openings, _bounds, _wording);
        List<Problem> problems =
        [
            .. shortfalls.OfSites(),
            .. shortfalls.OfNeeds(needs, Conflicting),
            .. shortfalls.OfCommitments(units),
            .. sides.SelectMany(side => side.Problems),
        ];
        var score = PlanVerifier.Verify(_scene.Network, situation, units, problems);
        var cutOff = SiteOutlooks(openings, problems);
        return new Plan
        {
            Version = 0,
            BasedOnSequence = situation.Sequence,
            AsOf = situation.AsOf,
            Settled = false,
            Score = score,
            Units = units,
            Problems = problems,
            CutOff = cutOff,
            Needs = needs,
            Allocations = _scene.Trucks.Length == 0 ? Allocations(draft.Crews.Openings) : [],
            Bound = _bounds.For(
                score,
                cutOff.Where(site => site.ReconnectedSeconds is not null).Select(site => site.Site),
                needs,
                openings.Joins
            ),
        };
    }

    private Dictionary<string, List<PlanStep>> StepsOf(Draft draft, CrewRoutes routes, CheckPlanner checks, Sketch earlier, bool topUp)
    {
        var writer = new StepWriter(_scene, shop.Ways, _wording);
        var steps = checks.Rounds.ToDictionary(round => round.Vehicle.Unit.Id, round => writer.Of(round, draft.Crews.Openings));
        Array.ForEach(_scene.Crews, crew => steps[crew.Unit.Id] = [.. writer.Of(crew, draft.Crews)]);
        var purposes = new Purposes(shop, draft.Crews.Openings, writer.Uses, _wording);

        // Where the goal is to join the network, the plan ends when that is done.
        var detours = new Detours(_scene, shop.Ways, routes);
        if (!_scene.JoinsEverything || routes.Openings.Joins == 0)
        {
            detours.Keep(earlier);
            if (topUp)
            {
                detours.TopUp();
            }
        }

        foreach (var crew in _scene.Crews)
        {
            steps[crew.Unit.Id] =
            [
                .. steps[crew.Unit.Id]
                    .Concat(writer.Of(crew, routes, draft.Crews[crew].Count))
                    .Select(step =>
                        step.Road is { } road && _scene.BlockageOn[road] is var blockage
                            ? step with
                            {
                                Why = detours.Savings.TryGetValue(blockage, out var saving)
                                    ? Purposes.OfDetour(saving)
                                    : purposes.Of(blockage),
                            }
                            : step
                    ),
            ];
        }

        return steps;
    }

    private List<NeedOutlook> NeedOutlooks(List<UnitPlan> units)
    {
        var deliveries = units.SelectMany(unit => unit.Steps).Where(step => step.Kind == StepKind.Deliver).ToLookup(step => step.Need);
        return
        [
            .. from need in _scene.Situation.Needs
            let completed = deliveries[need.Id].Max(step => (int?)step.End)
            select new NeedOutlook(
                need.Id,
                deliveries[need.Id].Sum(step => step.Quantity ?? 0),
                completed,
                Math.Max(0, completed - need.DeadlineSeconds ?? 0)
            ),
        ];
    }

    private List<SiteOutlook> SiteOutlooks(Openings openings, List<Problem> problems)
    {
        var gaps = problems
            .Where(problem => problem is { SubjectKind: SubjectKind.Site, Kind: ProblemKind.MapGap })
            .Select(problem => problem.Subject)
            .ToHashSet();
        return
        [
            .. _scene
                .Situation.Sites.Select(site => (site.Id, Linked: openings.LinkedAt(_scene.Areas.AreaOf(site.Node))))
                .Where(site => site.Linked > 0)
                .Select(site => new SiteOutlook(site.Id, site.Linked < Never ? site.Linked : null, gaps.Contains(site.Id))),
        ];
    }

    private List<Allocation> Allocations(Openings openings)
    {
        var shares = new List<Share>();
        shop.Allocator.Allocate(openings, shares);
        return
        [
            .. from share in shares
            let need = _scene.Demands[share.Demand].Need
            select new Allocation(_scene.Supplies[share.Supply].Site!, need.Id, need.Site, need.Commodity, share.Quantity, share.LinkedAt),
        ];
    }
}
