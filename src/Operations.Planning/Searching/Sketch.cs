using Operations.Incidents.Orders;
using Operations.Planning.Plans;
using Operations.Planning.Scenes;
using Operations.Roads;

namespace Operations.Planning.Searching;

/// <summary>Who does what in which order, by id and without times: what carries over from one situation to the next.</summary>
/// <param name="Detours">The jobs that crews go on to when theirs are done.</param>
internal sealed record Sketch(ILookup<string, SketchedJob> Jobs, ILookup<string, SketchedJob> Detours, ILookup<string, SketchedDrop> Drops)
{
    /// <summary>By truck, what it carried when the sketch was made; a stored plan does not tell.</summary>
    public Dictionary<string, IReadOnlyDictionary<string, double>> Cargo { get; init; } = [];

    /// <summary>By unit, the sites that it is to check.</summary>
    public required ILookup<string, string> Checks { get; init; }

    public static Sketch Of(Plan? plan)
    {
        var units = plan?.Units ?? [];
        ILookup<string, SketchedJob> Clears(bool detours) =>
            units
                .SelectMany(unit => unit.Steps, (unit, step) => (unit.Unit, Step: step))
                .Where(entry => entry.Step is { Kind: StepKind.Clear, Road: not null, From: not null })
                .Where(entry => detours == entry.Step is { Why.Kind: PurposeKind.SavesDetour, Pinned: not true })
                .ToLookup(entry => entry.Unit, entry => new SketchedJob(entry.Step.Road!.Value, entry.Step.From!.Value));
        return new Sketch(
            Clears(detours: false),
            Clears(detours: true),
            units.SelectMany(DropsOf, (unit, drop) => (unit.Unit, Drop: drop)).ToLookup(entry => entry.Unit, entry => entry.Drop)
        )
        {
            Checks = units
                .SelectMany(unit => unit.Steps.Where(step => step.IsCheck), (unit, step) => (unit.Unit, Site: step.Site!))
                .ToLookup(entry => entry.Unit, entry => entry.Site),
        };
    }

    public Sketch With(Scene scene, Draft draft) =>
        this with
        {
            Cargo = scene.Trucks.ToDictionary(truck => truck.Unit.Id, truck => truck.Unit.Cargo),
            Jobs = scene
                .Crews.SelectMany(crew => draft.Crews[crew], (crew, job) => (crew.Unit.Id, Job: job))
                .ToLookup(
                    entry => entry.Id,
                    entry => new SketchedJob(
                        scene.Blockages[entry.Job >> 1].Condition.Road,
                        scene.Distances.NodeOf(scene.Crossings[entry.Job].Entry)
                    )
                ),
            Drops = draft
                .Trucks.SelectMany(route => route.Drops, (route, drop) => (route.Truck.Unit.Id, Drop: drop))
                .ToLookup(
                    entry => entry.Id,
                    entry => new SketchedDrop(
                        scene.Demands[entry.Drop.Demand].Need.Id,
                        scene.Supplies[entry.Drop.Supply].Site,
                        entry.Drop.Quantity,
                        entry.Drop.Trip
                    )
                ),
        };

    /// <summary>Traces each delivery to the loads before it; what those do not cover was on board.</summary>
    private static IEnumerable<SketchedDrop> DropsOf(UnitPlan unit)
    {
        var loads = new List<PlanStep>();
        var (trip, delivering) = (0, false);
        foreach (var step in unit.Steps)
        {
            if (step.Kind == StepKind.Load)
            {
                (trip, delivering) = (delivering ? trip + 1 : trip, false);
                loads.Add(step);
            }
            else if (step is { Kind: StepKind.Deliver, Need: { } need, Quantity: { } owed })
            {
                delivering = true;
                while (owed > Demand.Crumb)
                {
                    var load = loads.FindIndex(loaded => loaded.Commodity == step.Commodity && loaded.Quantity > Demand.Crumb);
                    var quantity = load < 0 ? owed : Math.Min(owed, loads[load].Quantity ?? 0);
                    yield return new SketchedDrop(need, load < 0 ? null : loads[load].Site, quantity, trip);
                    owed -= quantity;
                    if (load >= 0)
                    {
                        loads[load] = loads[load] with { Quantity = loads[load].Quantity - quantity };
                    }
                }
            }
        }
    }
}

internal readonly record struct SketchedJob(RoadId Road, NodeId From)
{
    /// <summary>Its crossing, or -1 when the road is no longer a blockage that the crew can clear.</summary>
    public int CrossingIn(Scene scene, Crew crew) =>
        scene.BlockageOn.TryGetValue(Road, out var at) && scene.Blockages[at].CanBeOpened && crew.CanClear(scene.Blockages[at])
            ? (2 * at) + (scene.Network[Road].From == From ? 0 : 1)
            : -1;
}

/// <param name="Depot">Null for goods that were on board.</param>
internal readonly record struct SketchedDrop(string Need, string? Depot, double Quantity, int Trip);
