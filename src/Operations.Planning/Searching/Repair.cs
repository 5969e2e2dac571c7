using Operations.Incidents.Situations;
using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Planning.Trucks;
using Operations.Roads.Graphs;

namespace Operations.Planning.Searching;

/// <summary>Makes a draft for a new scene from the sketch of an earlier plan, keeping all of it that still holds.</summary>
internal static class Repair
{
    public static Draft From(Sketch sketch, Workshop shop)
    {
        var (scene, weights) = (shop.Scene, Weights.Nominal(shop.Scene, shop.Options.ChangePrice));
        var crews = KeptJobs(sketch, scene);
        shop.DeadEnds.Prune(crews);
        shop.CrewClock.Time(crews);
        Complete(crews, shop, weights);
        var trucks = scene.Trucks.Zip(KeptDrops.From(sketch, scene), (truck, drops) => TruckRoute.Idle(truck) with { Drops = drops });
        return Tidying.Tidy(shop.Combine(crews, [.. trucks], weights), shop);
    }

    public static Draft Idle(Workshop shop) =>
        shop.Appraise(new CrewRoutes(shop.Scene), Array.ConvertAll(shop.Scene.Trucks, TruckRoute.Idle));

    /// <summary>Adds to timed routes what they lack.</summary>
    public static void Complete(CrewRoutes crews, Workshop shop, Weights weights)
    {
        // The clock may drop a job whose estimated time was wrong, and the next round finds it another place.
        for (var (round, dropped) = (0, 1); round < 4 && dropped > 0; round++)
        {
            shop.Clearance.Start(crews, weights, varied: false);
            shop.Clearance.Complete(crews);
            shop.DeadEnds.Prune(crews);
            dropped = shop.CrewClock.Time(crews);
        }
    }

    private static CrewRoutes KeptJobs(Sketch sketch, Scene scene)
    {
        var routes = new CrewRoutes(scene);
        var taken = new HashSet<int>();
        foreach (var crew in scene.Crews)
        {
            var jobs = routes[crew];
            jobs.AddRange(
                sketch.Jobs[crew.Unit.Id].Select(job => job.CrossingIn(scene, crew)).Where(job => job >= 0 && taken.Add(job >> 1))
            );
            var pins = crew.Pins.FindAll(pin => scene.Blockages[pin].CanBeOpened);
            if (!pins.TrueForAll(taken.Contains) || !routes.KeepsPins(crew))
            {
                jobs.RemoveAll(job => pins.Contains(job >> 1));
                jobs.InsertRange(0, pins.Select(pin => FromNearerEnd(scene, crew, 2 * pin)));
            }

            // The crew may have come to its job from the other side than was planned.
            if (
                jobs.Count > 0
                && jobs[0] >> 1 == crew.Begun
                && (crew.Unit.Activity is UnitActivity.Working or UnitActivity.Arrived || scene.Crossings[jobs[0]].Exit == crew.Start)
            )
            {
                jobs[0] = FromNearerEnd(scene, crew, jobs[0]);
            }
        }

        return routes;
    }

    private static int FromNearerEnd(Scene scene, Crew crew, int crossing)
    {
        (bool, int, int) Distance(Crossing side) =>
            (
                side.Seconds >= TravelTimes.Never,
                scene.Distances.Open(crew.Start, side.Entry),
                scene.Distances.Least(crew.Start, side.Entry)
            );
        return Distance(scene.Crossings[crossing ^ 1]).CompareTo(Distance(scene.Crossings[crossing])) < 0 ? crossing ^ 1 : crossing;
    }
}
