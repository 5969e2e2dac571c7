using Operations.Planning.Scenes;
using Operations.Planning.Trucks;

namespace Operations.Planning.Searching;

/// <summary>Cuts the drops of an earlier plan down to today's rations, stock and cargo.</summary>
internal static class KeptDrops
{
    public static Drop[][] From(Sketch sketch, Scene scene)
    {
        var supplyOf = scene
            .Supplies.Index()
            .ToDictionary(entry => (entry.Item.Site, entry.Item.Truck, entry.Item.Commodity), entry => entry.Index);
        var left = Array.ConvertAll(scene.Supplies, supply => supply.Quantity);
        var missing = Array.ConvertAll(scene.Demands, demand => demand.Ration);
        var wanted = Array.ConvertAll(scene.Trucks, truck => MatchedToCargo(scene, truck, sketch));
        var kept = Array.ConvertAll(scene.Trucks, _ => new List<Drop>());

        // A truck that must now start with another delivery needs some of its ration, and of the stock, left over.
        var newlyPinned = scene
            .Trucks.Where(truck => truck.Pin >= 0 && wanted[truck.Index].FirstOrDefault().Need != scene.Demands[truck.Pin].Need.Id)
            .Select(truck => truck.Pin)
            .ToHashSet();

        // Every truck's next drop has first call on what is short, then every second one.
        foreach (
            var (truck, position) in scene
                .Trucks.SelectMany(truck => wanted[truck.Index].Select((_, position) => (truck, position)))
                .OrderBy(entry => entry.position)
        )
        {
            var drop = wanted[truck.Index][position];
            var demand = scene.DemandOf[drop.Need];
            var isPin = position == 0 && demand == truck.Pin;
            if (
                supplyOf.TryGetValue(
                    (drop.Depot, drop.Depot is null ? truck.Index : -1, scene.Demands[demand].Need.Commodity),
                    out var supply
                )
                && Math.Min(left[supply], missing[demand]) is > Demand.Crumb and var room
                && (isPin || !newlyPinned.Contains(demand))
            )
            {
                var quantity = drop.Quantity - room < Demand.Crumb ? drop.Quantity : room;
                left[supply] -= quantity;
                missing[demand] -= quantity;
                kept[truck.Index].Add(new Drop(demand, supply, quantity, drop.Trip));
            }
        }

        return Array.ConvertAll(kept, drops => drops.ToArray());
    }

    private static bool IsAllowed(Scene scene, Truck truck, SketchedDrop drop) =>
        scene.DemandOf.TryGetValue(drop.Need, out var demand) && (scene.Demands[demand].Trucks?[truck.Index] ?? true);

    /// <summary>More on board than planned means that the first drops were loaded since; less, that they were delivered.</summary>
    private static List<SketchedDrop> MatchedToCargo(Scene scene, Truck truck, Sketch sketch)
    {
        var drops = sketch.Drops[truck.Unit.Id].Where(drop => IsAllowed(scene, truck, drop)).ToList();
        var carried = sketch.Cargo.GetValueOrDefault(truck.Unit.Id);
        string CommodityOf(SketchedDrop drop) => scene.Demands[scene.DemandOf[drop.Need]].Need.Commodity;
        var surplus = drops
            .GroupBy(CommodityOf)
            .ToDictionary(
                same => same.Key,
                same =>
                {
                    var now = truck.Unit.Cargo.GetValueOrDefault(same.Key);
                    return now == carried?.GetValueOrDefault(same.Key)
                        ? 0
                        : now - same.Where(drop => drop.Depot is null).Sum(drop => drop.Quantity);
                }
            );
        var matched = new List<SketchedDrop>();
        foreach (var drop in drops)
        {
            var commodity = CommodityOf(drop);
            var moved = Math.Clamp(drop.Depot is null ? -surplus[commodity] : surplus[commodity], 0, drop.Quantity);
            surplus[commodity] += drop.Depot is null ? moved : -moved;
            matched.Add(drop with { Depot = null, Quantity = drop.Depot is null ? 0 : moved });
            matched.Add(drop with { Quantity = drop.Quantity - moved });
        }

        matched.RemoveAll(drop => drop.Quantity <= Demand.Crumb);
        return matched;
    }
}
