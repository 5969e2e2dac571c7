using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Planning.Trucks;
using Operations.Solvers.Search;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Searching;

/// <summary>The tools that work on the drafts of one scene, and the costing of what they make.</summary>
internal sealed class Workshop
{
    public Workshop(Scene scene, Sketch settled, PlannerOptions options, Rng rng)
    {
        (Scene, Options, Rng) = (scene, options, rng);
        Reference = new Reference(scene, settled);
        Ways = new WayFinder(scene);
        Drives = new DriveEstimates(scene, Ways);
        Allocator = new StockAllocator(scene)
        {
            LagSeconds = scene.Trucks.Select(truck => truck.Unit.UnloadingSeconds).DefaultIfEmpty().Min(),
        };
        CrewClock = new CrewClock(scene, Ways);
        TruckClock = new TruckClock(scene, Ways, Reference);
        DeadEnds = new DeadEnds(scene);
        Clearance = new ClearanceBuilder(scene, new JobInserter(scene, Ways, Reference, rng), Allocator, rng)
        {
            LinksStock = LinksStock,
            HeedsDeadlines = IsJoint,
        };
        Deliveries = new DeliveryBuilder(scene, TruckClock, Drives, rng);
    }

    public Scene Scene { get; }

    public PlannerOptions Options { get; }

    public Rng Rng { get; }

    public Reference Reference { get; }

    public WayFinder Ways { get; }

    public DriveEstimates Drives { get; }

    public StockAllocator Allocator { get; }

    public CrewClock CrewClock { get; }

    public TruckClock TruckClock { get; }

    public DeadEnds DeadEnds { get; }

    public ClearanceBuilder Clearance { get; }

    public DeliveryBuilder Deliveries { get; }

    /// <summary>Whether deliveries have a say in what is cleared.</summary>
    public bool LinksStock => !Scene.JoinsEverything && Scene.DemandWeight > 0;

    /// <summary>Whether their deadlines have a say in when.</summary>
    public bool IsJoint => LinksStock && Options.PlanJointly;

    public bool HasDeliveries => Scene.Trucks.Length > 0 && Scene.DemandWeight > 0;

    public CrewRoutes Copy(CrewRoutes routes)
    {
        var copy = new CrewRoutes(Scene);
        copy.CopyFrom(routes);
        return copy;
    }

    public TruckRoute[] Retimed(TruckRoute[] trucks, Openings openings) =>
        Array.ConvertAll(trucks, route => TruckClock.Time(route.Truck, route.Drops, openings));

    /// <summary>Fits truck routes to other crew routes, and fills their gaps.</summary>
    public Draft Combine(CrewRoutes crews, TruckRoute[] trucks, Weights weights)
    {
        trucks = Retimed(trucks, crews.Openings);
        Drives.Forget();
        Deliveries.Complete(trucks, crews.Openings, weights, varied: false);
        return Appraise(crews, trucks);
    }

    public Draft Appraise(CrewRoutes crews, TruckRoute[] trucks) =>
        new(crews, trucks, HasDeliveries ? WithTrucks(CostOf(crews), trucks) : WithAllocation(CostOf(crews), crews.Openings));

    public Cost CostOf(CrewRoutes routes)
    {
        var openings = routes.Openings;
        var (broken, effort, changes) = (0, 0.0, 0.0);
        foreach (var crew in Scene.Crews)
        {
            broken += crew.Pins.Count == 0 || routes.KeepsPins(crew) ? 0 : 1;
            effort += Weights.EffortOf(routes.EndOf(crew), Scene.JoinsEverything);
            changes += Reference.ChangesTo(crew, routes);
        }

        foreach (var owned in Scene.Reach.Owned)
        {
            broken += openings[owned] == Never ? 2 : 0;
        }

        var cost = new Cost
        {
            Broken = broken,
            CrewEffort = effort,
            Changes = changes,
        };
        if (Scene.JoinsEverything)
        {
            return cost with { Stranded = Scene.Reach.PossibleJoins - openings.Joins, CutOff = openings.LastJoin };
        }

        var (stranded, cutOff, last) = (0.0, 0.0, 0);
        foreach (var area in Scene.Reach.CutOff)
        {
            var linked = openings.LinkedAt(area);
            (stranded, cutOff, last) =
                linked == Never
                    ? (stranded + Scene.People[area], cutOff, last)
                    : (stranded, cutOff + (Scene.People[area] * linked), Math.Max(last, linked));
        }

        return cost with
        {
            Stranded = stranded,
            CutOff = cutOff,
            LastReconnection = last,
        };
    }

    /// <summary>Adds what the deliveries would cost with trucks to spare, which is quick to tell and seldom more than the truth.</summary>
    public Cost WithAllocation(in Cost crews, Openings openings)
    {
        var (unmet, late, waiting) = LinksStock ? Allocator.Allocate(openings) : default;
        return IsJoint ? crews with { Unmet = unmet, Late = late, Waiting = waiting } : crews with { Unmet = unmet };
    }

    public Cost WithTrucks(in Cost crews, TruckRoute[] trucks)
    {
        var cost = crews with { Unmet = Deliveries.Unmet(trucks) };
        foreach (var route in trucks)
        {
            var pin = route.Truck.Pin;
            cost = cost with
            {
                Broken = cost.Broken + (pin >= 0 && Scene.Demands[pin].Ration > 0 && !route.StartsWithPin ? 1 : 0),
                Late = cost.Late + route.Late,
                Waiting = cost.Waiting + route.Waiting,
                TruckEnds = cost.TruckEnds + route.End,
                Changes = cost.Changes + route.Changes,
            };
        }

        return cost;
    }
}
