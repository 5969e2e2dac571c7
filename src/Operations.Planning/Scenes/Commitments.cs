using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Planning.Scenes;

/// <summary>Writes who may and who must do each job into a scene: equipment, accepted work and the dispatcher's overrides.</summary>
internal static class Commitments
{
    public static void Apply(Scene scene)
    {
        foreach (var sameTools in scene.Blockages.GroupBy(blockage => blockage.Condition.Equipment))
        {
            var equipped = Array.ConvertAll(scene.Crews, crew => sameTools.Key is null || crew.Unit.Equipment.Contains(sameTools.Key));
            foreach (var blockage in sameTools)
            {
                blockage.Crews = equipped;
            }
        }

        var overrides = scene.Situation.Overrides;
        foreach (var forbidden in overrides.Where(decision => decision.Kind == OverrideKind.Forbid))
        {
            Restrict(scene, forbidden.Job, unit => forbidden.Unit is not null && unit.Id != forbidden.Unit);
        }

        // A dispatcher's word outranks a unit's acceptance: it is how a job is taken from one unit and given to another.
        foreach (var given in overrides.Where(decision => decision.Kind is OverrideKind.Assign or OverrideKind.Pin).Reverse())
        {
            Give(scene, given.Job, given.Unit);
        }

        foreach (var unit in scene.Situation.Units.OrderBy(unit => unit.Activity != UnitActivity.Working))
        {
            Pin(scene, unit.Job, unit.Id, begun: true);
        }

        foreach (var pinned in overrides.Where(decision => decision.Kind == OverrideKind.Pin))
        {
            Pin(scene, pinned.Job, pinned.Unit, begun: false);
        }
    }

    public static int BlockageOf(this Scene scene, Job? job) =>
        job?.Kind == JobKind.Clear && RoadId.TryParse(job.Subject, out var road) ? scene.BlockageOn.GetValueOrDefault(road, -1) : -1;

    public static int DemandFor(this Scene scene, Job? job) =>
        job?.Kind == JobKind.Deliver ? scene.DemandOf.GetValueOrDefault(job.Subject, -1) : -1;

    private static void Restrict(Scene scene, Job? job, Func<Unit, bool> allowed)
    {
        if (scene.BlockageOf(job) is >= 0 and var at)
        {
            var blockage = scene.Blockages[at];
            blockage.Crews = Array.ConvertAll(scene.Crews, crew => crew.CanClear(blockage) && allowed(crew.Unit));
        }
        else if (scene.DemandFor(job) is >= 0 and var index)
        {
            var demand = scene.Demands[index];
            demand.Trucks = Array.ConvertAll(scene.Trucks, truck => (demand.Trucks?[truck.Index] ?? true) && allowed(truck.Unit));
        }
    }

    /// <summary>A job that the unit cannot do stays open to all, and the plan lists the violation.</summary>
    private static void Give(Scene scene, Job? job, string? unit)
    {
        if (CrewFor(scene, job, unit) is { } crew)
        {
            scene.Blockages[scene.BlockageOf(job)].Owner = crew.Index;
        }
        else if (TruckFor(scene, job, unit) is null)
        {
            return;
        }

        Restrict(scene, job, other => other.Id == unit);
    }

    private static void Pin(Scene scene, Job? job, string? unit, bool begun)
    {
        if (CrewFor(scene, job, unit) is { } crew && !crew.Pins.Contains(scene.BlockageOf(job)))
        {
            Give(scene, job, unit);
            crew.Pins.Add(scene.BlockageOf(job));
            crew.Begun = begun ? crew.Pins[^1] : crew.Begun;
        }
        else if (TruckFor(scene, job, unit) is { Pin: < 0 } truck)
        {
            truck.Pin = scene.DemandFor(job);
        }
    }

    private static Crew? CrewFor(Scene scene, Job? job, string? unit) =>
        scene.BlockageOf(job) is >= 0 and var at
            ? Array.Find(scene.Crews, crew => crew.Unit.Id == unit && crew.CanClear(scene.Blockages[at]))
            : null;

    private static Truck? TruckFor(Scene scene, Job? job, string? unit) =>
        scene.DemandFor(job) is >= 0 and var at
            ? Array.Find(scene.Trucks, truck => truck.Unit.Id == unit && (scene.Demands[at].Trucks?[truck.Index] ?? true))
            : null;
}
