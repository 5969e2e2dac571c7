using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Planning.Searching;
using Operations.Planning.Trucks;

namespace Operations.Planning.Publishing;

/// <summary>Says why each clearance job is in the plan.</summary>
internal sealed class Purposes(Workshop shop, Openings openings, ILookup<int, Leg> uses, Wording wording)
{
    private const int LeastSavingNamed = 180;

    private readonly Scene _scene = shop.Scene;
    private readonly ILookup<int, int> _areasBehind = new LinkForest(shop.Scene).Grow(openings).AreasBehind();
    private readonly ILookup<int, Site> _sitesIn = shop.Scene.Situation.Sites.ToLookup(site => shop.Scene.Areas.AreaOf(site.Node));

    public static Purpose OfDetour(int? saving) =>
        saving is >= LeastSavingNamed and var seconds
            ? new Purpose(PurposeKind.SavesDetour, $"saves a detour of {Wording.Duration(seconds)}", SavedSeconds: seconds)
            : new Purpose(PurposeKind.SavesDetour, "reopens the road");

    public Purpose Of(int blockage)
    {
        if (_areasBehind.Contains(blockage))
        {
            return Reconnects(blockage);
        }

        var without = Without(blockage);
        var joins = without.Joins < openings.Joins;
        var at = openings[blockage];
        if (_scene.JoinsEverything && joins)
        {
            return new Purpose(PurposeKind.JoinsNetwork, $"joins two parts of the network at {wording.Time(at)}", AtSeconds: at);
        }

        if (joins && StockBeyond(without) is { Count: > 0 } stocked)
        {
            return new Purpose(PurposeKind.ReachesStock, $"opens the way to the stock at {wording.Sites(stocked)}", stocked, AtSeconds: at);
        }

        if (uses[blockage].Select(SiteAtEndOf).OfType<string>().Distinct().ToList() is { Count: > 0 } served)
        {
            return new Purpose(PurposeKind.SpeedsDelivery, $"lets trucks through to {wording.Sites(served)}", served, AtSeconds: at);
        }

        if (_scene.Blockages[blockage].Owner < 0 || uses.Contains(blockage))
        {
            return new Purpose(PurposeKind.GivesAccess, "lets crews through to other work", AtSeconds: at);
        }

        return Detours.Saving(_scene, shop.Ways, without, blockage) is > 0 and var saving
            ? OfDetour(saving)
            : new Purpose(PurposeKind.Pinned, "is accepted, begun or ordered");
    }

    private string? SiteAtEndOf(Leg leg) => leg.Demand >= 0 ? _scene.Demands[leg.Demand].Need.Site : leg.Depot;

    private Purpose Reconnects(int blockage)
    {
        // Those that this job is the last to reconnect; failing that, all that it is on the way to.
        var areas = _areasBehind[blockage].Where(area => openings.LinkedAt(area) == openings[blockage]).ToList();
        var isLast = areas.Count > 0;
        areas = isLast ? areas : [.. _areasBehind[blockage]];
        var sites = areas.SelectMany(area => _sitesIn[area]).OrderByDescending(site => site.People).ToList();
        var (ids, people, seconds) = (
            sites.ConvertAll(site => site.Id),
            (int)Math.Min(int.MaxValue, sites.Sum(site => (long)site.People)),
            areas.Max(openings.LinkedAt)
        );
        var who =
            people > 0 ? $"{wording.Sites(ids)}, {Wording.Number(people)} {(people == 1 ? "person" : "people")}," : wording.Sites(ids);
        return new Purpose(
            PurposeKind.Reconnects,
            isLast ? $"reconnects {who} at {wording.Time(seconds)}" : $"helps to reconnect {who} by {wording.Time(seconds)}",
            ids,
            people,
            seconds
        );
    }

    private Openings Without(int blockage)
    {
        var without = new Openings(_scene);
        foreach (var other in openings.Blockages.Where(other => other != blockage))
        {
            without.Open(other, openings[other]);
        }

        return without;
    }

    /// <summary>The sites whose allocated stock could not get to its demand, or be got to by a truck, without the job.</summary>
    private List<string> StockBeyond(Openings without)
    {
        var shares = new List<Share>();
        shop.Allocator.Allocate(openings, shares);
        bool IsWalledOff(int area, Share share) =>
            without.RootOf(area) != without.RootOf(_scene.Demands[share.Demand].Spot.Area)
            || (_scene.Trucks.Length > 0 && _scene.Trucks.All(truck => without.RootOf(truck.Start.Area) != without.RootOf(area)));
        return
        [
            .. shares
                .Where(share => IsWalledOff(_scene.Supplies[share.Supply].Spot.Area, share))
                .Select(share => _scene.Supplies[share.Supply].Site)
                .OfType<string>()
                .Distinct(),
        ];
    }
}
