using Operations.Roads.Graphs;

namespace Operations.Planning.Scenes;

/// <summary>
/// Shares out the stock before any route is drawn, so that distance decides nothing: by priority, and within a priority
/// so that every need ends up with the same part of what it asked for.
/// </summary>
internal static class Rationing
{
    public static void Apply(Scene scene)
    {
        var reach = scene.Reach;
        var supplies = Enumerable
            .Range(0, scene.Supplies.Length)
            .ToLookup(supply => (reach.GroupOf(scene.Supplies[supply].Spot.Area), scene.Supplies[supply].Commodity));
        foreach (var rivals in scene.Demands.GroupBy(demand => (reach.GroupOf(demand.Spot.Area), demand.Need.Commodity)))
        {
            foreach (var demand in rivals)
            {
                int SecondsFrom(int supply) => scene.Distances.Least(scene.Supplies[supply].Spot, demand.Spot);
                demand.Supplies = [.. supplies[rivals.Key].Where(supply => SecondsFrom(supply) < TravelTimes.Never).OrderBy(SecondsFrom)];
            }

            var servable = rivals.Where(demand => demand.Supplies.Length > 0 && HasTruck(scene, demand)).ToList();
            var stock = KeepPromises(scene, servable, supplies[rivals.Key].Sum(supply => scene.Supplies[supply].Quantity));
            foreach (var equals in servable.GroupBy(demand => demand.Priority).OrderByDescending(equals => equals.Key))
            {
                stock = Share([.. equals], stock);
            }
        }
    }

    /// <summary>True too when there are no trucks at all: the plan then gives the allocation alone.</summary>
    public static bool HasTruck(Scene scene, Demand demand) =>
        scene.Trucks.Length == 0
        || scene.Trucks.Any(truck =>
            (demand.Trucks?[truck.Index] ?? true) && scene.Reach.GroupOf(truck.Start.Area) == scene.Reach.GroupOf(demand.Spot.Area)
        );

    /// <summary>A delivery that a truck has accepted is not rationed away: it keeps something, and its fair share may be more.</summary>
    private static double KeepPromises(Scene scene, List<Demand> demands, double stock)
    {
        foreach (var truck in scene.Trucks.Where(truck => truck.Pin >= 0 && demands.Contains(scene.Demands[truck.Pin])))
        {
            var demand = scene.Demands[truck.Pin];
            var promised = scene
                .Situation.Orders.Where(order => order.Unit == truck.Unit.Id)
                .SelectMany(order => order.Steps.Skip(order.NextStep))
                .FirstOrDefault(step => step.Need == demand.Need.Id)
                ?.Quantity;
            var kept = Math.Min(
                promised ?? Math.Max(1, truck.Unit.Cargo.GetValueOrDefault(demand.Need.Commodity)),
                demand.Need.Quantity - demand.Ration
            );
            demand.Ration += Math.Min(kept, stock);
            stock -= Math.Min(kept, stock);
        }

        return stock;
    }

    /// <summary>Returns the stock that is left.</summary>
    private static double Share(Demand[] demands, double stock)
    {
        // What was delivered before counts, or each re-plan would favour those who were served first.
        double RationAt(Demand demand, double part) =>
            Math.Clamp(
                (part * (demand.Need.Quantity + demand.Need.Delivered)) - demand.Need.Delivered,
                demand.Ration,
                demand.Need.Quantity
            );

        var (fits, tooMuch) = (0.0, 1.0);
        while (tooMuch - fits > 1e-13)
        {
            var part = (fits + tooMuch) / 2;
            (fits, tooMuch) = demands.Sum(demand => RationAt(demand, part) - demand.Ration) <= stock ? (part, tooMuch) : (fits, part);
        }

        // Whole units first; what the rounding leaves goes to those who lost most by it.
        var exact = demands.ToDictionary(demand => demand, demand => RationAt(demand, fits));
        foreach (var demand in demands)
        {
            Raise(demand, Math.Floor(exact[demand]), ref stock);
        }

        foreach (var demand in demands.OrderByDescending(demand => exact[demand] - demand.Ration).ToList())
        {
            Raise(demand, Math.Floor(exact[demand]) + 1, ref stock);
        }

        return stock;
    }

    private static void Raise(Demand demand, double ration, ref double stock)
    {
        var raised = Math.Clamp(Math.Min(ration, demand.Need.Quantity), demand.Ration, demand.Ration + Math.Max(0, stock));
        stock -= raised - demand.Ration;
        demand.Ration = raised;
    }
}
