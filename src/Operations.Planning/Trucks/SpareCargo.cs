using Operations.Planning.Scenes;

namespace Operations.Planning.Trucks;

/// <summary>
/// Goods stay on board when their need is met by others. A truck must use them before it loads the same again, or it would go back
/// to a depot for what it carries.
/// </summary>
internal static class SpareCargo
{
    /// <summary>Returns the same array when there is nothing to change.</summary>
    public static Drop[] UsedFirst(Scene scene, TruckRoute route)
    {
        var drops = route.Drops;
        foreach (var (index, cargo) in scene.Supplies.Index().Where(supply => supply.Item.Truck == route.Truck.Index))
        {
            var spare = cargo.Quantity - drops.Where(drop => drop.Supply == index).Sum(drop => drop.Quantity);
            bool IsLoaded(Drop drop) => drop.Supply != index && scene.Supplies[drop.Supply].Commodity == cargo.Commodity;
            while (spare > Demand.Crumb && Array.FindIndex(drops, IsLoaded) is >= 0 and var at)
            {
                var (drop, rest) = (drops[at], drops[at].Quantity - spare);
                var fromCargo = drop with { Supply = index };
                Drop[] parts = rest > Demand.Crumb ? [fromCargo with { Quantity = spare }, drop with { Quantity = rest }] : [fromCargo];
                drops = [.. drops[..at], .. parts, .. drops[(at + 1)..]];
                spare -= drop.Quantity;
            }
        }

        return drops;
    }
}
