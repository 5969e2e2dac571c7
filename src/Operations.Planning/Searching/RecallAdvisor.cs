using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Planning.Publishing;
using Operations.Planning.Scenes;
using Operations.Solvers.Search;

namespace Operations.Planning.Searching;

/// <summary>
/// Finds out what the crews' commitments cost, by searching once more without them. The planner never takes a crew off a job that it
/// has accepted, but the dispatcher must hear when a town waits for hours because of that.
/// </summary>
internal static class RecallAdvisor
{
    private const double LeastShareSaved = 0.1;
    private const double LeastPersonHoursSaved = 1000;

    // An iteration without trucks is many times quicker than the search's own.
    private const double ShareOfTime = 0.05;
    private const double ShareOfIterations = 2;

    /// <param name="routes">Those of the plan as it stands.</param>
    public static List<Recall> Advise(Workshop planned, Sketch routes, double cutOffPersonHours, Budget whole)
    {
        var budget = whole.Extra(whole.TimeLimit is null ? ShareOfIterations : ShareOfTime);
        var committed = Array.FindAll(planned.Scene.Crews, crew => crew.Begun >= 0 && !IsFixed(planned.Scene.Situation, crew.Unit));
        if (committed.Length == 0 || planned.Scene.JoinsEverything || cutOffPersonHours < LeastPersonHoursSaved || budget.IsSpent)
        {
            return [];
        }

        var shop = new Workshop(WithFreeCrews(planned.Scene, committed), routes, planned.Options with { ChangePrice = 1 }, planned.Rng);
        var before = Repair.From(routes, shop);
        var search = new Search(shop, before, resumeAt: 0);
        while (!search.IsDone && !budget.Cancellation.IsCancellationRequested)
        {
            search.RunStage(budget);
        }

        var (scene, after) = (shop.Scene, search.Best);
        var saved = (before.Cost.CutOff - after.Cost.CutOff) / 3600;
        if (saved < Math.Max(LeastPersonHoursSaved, LeastShareSaved * before.Cost.CutOff / 3600))
        {
            return [];
        }

        var sooner = SitesReachedSooner(scene, before, after);
        var wording = new Wording(scene);
        return
        [
            .. from crew in committed
            where after.Crews[scene.Crews[crew.Index]] is [var first, ..] && first >> 1 != crew.Begun
            let road = wording.Roads([scene.Blockages[crew.Begun].Condition.Road])
            let text = $"taking {crew.Unit.Name ?? crew.Unit.Id} off {road} would reconnect {wording.Sites(sooner)} sooner"
            select new Recall(crew.Unit.Id, crew.Unit.Job!, sooner, Math.Round(saved), text),
        ];
    }

    /// <summary>A job that a dispatcher has given to a crew is not questioned.</summary>
    private static bool IsFixed(Situation situation, Unit crew) =>
        situation.Overrides.Any(decision => decision.Kind is OverrideKind.Assign or OverrideKind.Pin && decision.Job == crew.Job);

    /// <summary>Trucks are left out, so that the short search goes to the crews. Deadlines still count, as with trucks to spare.</summary>
    private static Scene WithFreeCrews(Scene scene, Crew[] committed)
    {
        var crews = scene.Crews.Select(crew => committed.Contains(crew) ? crew.Unit with { Job = null } : crew.Unit);
        var situation = scene.Situation with { Units = [.. crews], Unconfirmed = [] };
        return new Scene(scene.Network, situation, scene.Distances.OpenRoads, scene.Distances.ClearedRoads);
    }

    /// <summary>The one that gains the most person-hours, and any that gain a fifth as many.</summary>
    private static List<string> SitesReachedSooner(Scene scene, Draft before, Draft after)
    {
        double Gain(Site site) =>
            scene.Areas.AreaOf(site.Node) is var area
                ? (double)site.People * (before.Crews.Openings.LinkedAt(area) - after.Crews.Openings.LinkedAt(area))
                : 0;
        var ranked = scene.Situation.Sites.OrderByDescending(Gain).ToList();
        return [.. ranked.TakeWhile(site => Gain(site) >= Gain(ranked[0]) / 5).Select(site => site.Id)];
    }
}
