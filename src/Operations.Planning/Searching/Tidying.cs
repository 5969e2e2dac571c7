using Operations.Planning.Crews;
using Operations.Planning.Trucks;

namespace Operations.Planning.Searching;

/// <summary>Takes out the clearance jobs and the loads that no longer serve anything, whatever the price of the change.</summary>
internal static class Tidying
{
    private const int MostTrials = 24;

    public static Draft Tidy(Draft draft, Workshop shop) => WithoutIdleJobs(WithoutIdleLoads(draft, shop), shop);

    private static Draft WithoutIdleLoads(Draft draft, Workshop shop)
    {
        foreach (var route in draft.Trucks)
        {
            if (SpareCargo.UsedFirst(shop.Scene, route) is var drops && drops != route.Drops)
            {
                TruckRoute[] trucks = [.. draft.Trucks];
                trucks[route.Truck.Index] = shop.TruckClock.Time(route.Truck, drops, draft.Crews.Openings);
                var trial = shop.Appraise(draft.Crews, trucks);
                draft = trial.Cost.CompareScore(draft.Cost) <= 0 ? trial : draft;
            }
        }

        return draft;
    }

    private static Draft WithoutIdleJobs(Draft draft, Workshop shop)
    {
        var needed = new HashSet<int>();
        for (var trials = 0; trials < MostTrials && Suspects(draft, shop).Except(needed).ToList() is { Count: > 0 } suspects;)
        {
            if (suspects.Count > 1 && Without(suspects, draft, shop) is { } withoutAll)
            {
                (draft, trials) = (withoutAll, trials + 1);
                continue;
            }

            foreach (var suspect in suspects.TakeWhile(_ => trials++ < MostTrials))
            {
                draft = Without([suspect], draft, shop) ?? draft;
                needed.Add(suspect);
            }
        }

        return draft;
    }

    /// <summary>The jobs that link no site and that nobody drives over.</summary>
    private static HashSet<int> Suspects(Draft draft, Workshop shop)
    {
        var (scene, openings) = (shop.Scene, draft.Crews.Openings);
        var behind = new LinkForest(scene).Grow(openings).AreasBehind();
        var suspects = openings
            .Blockages.Where(blockage =>
                scene.Blockages[blockage].Owner < 0 && !(scene.JoinsEverything ? openings.IsLink(blockage) : behind.Contains(blockage))
            )
            .ToHashSet();
        foreach (var leg in draft.Legs(scene).TakeWhile(_ => suspects.Count > 0))
        {
            shop.Ways.Arrival(openings, leg.From, leg.To, leg.Departure, leg.Vehicle.Pace);
            suspects.ExceptWith(shop.Ways.LastWay().Select(crossing => crossing >> 1));
        }

        return suspects;
    }

    private static Draft? Without(List<int> blockages, Draft draft, Workshop shop)
    {
        var crews = shop.Copy(draft.Crews);
        crews.RemoveAll(blockages.Contains);
        shop.DeadEnds.Prune(crews);
        shop.CrewClock.Time(crews);
        var trial = shop.Appraise(crews, shop.Retimed(draft.Trucks, crews.Openings));
        return trial.Cost.CompareScore(draft.Cost) <= 0 ? trial : null;
    }
}
