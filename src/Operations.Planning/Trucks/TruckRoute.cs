using Operations.Planning.Scenes;

namespace Operations.Planning.Trucks;

/// <summary>Goods from one supply to one demand. Neighbours with the same <paramref name="Trip"/> are loaded together, before the first of them.</summary>
internal readonly record struct Drop(int Demand, int Supply, double Quantity, int Trip);

/// <summary>A drop's drive, after any loading, and when its goods count as delivered.</summary>
/// <param name="Wait">About how much later the truck could have left without arriving later.</param>
internal readonly record struct DropTime(Spot From, int Departure, int Arrival, int End, int Wait);

/// <summary>The drops from <paramref name="First"/> up to <paramref name="End"/>, with the first stop that is made for them.</summary>
internal readonly record struct Trip(int First, int End, double SpareKg, Spot FirstStop, int FirstArrival);

/// <summary>A stop to load the drops of one trip that come from the site of <paramref name="Supply"/>.</summary>
internal readonly record struct LoadingStop(int Supply, Spot From, int Departure, int Arrival, int BeforeDrop);

/// <summary>Other work, which the truck does before a drop and any loading for it, and which leaves it at a spot.</summary>
internal readonly record struct Errand(int BeforeDrop, Spot Spot, int End);

/// <summary>One truck's drops, feasible and timed. Never changed, so that drafts can share it.</summary>
internal sealed record TruckRoute(Truck Truck, Drop[] Drops, DropTime[] Times, Trip[] Trips, LoadingStop[] Loadings)
{
    /// <summary>Priority × kg × seconds past the deadlines.</summary>
    public double Late { get; init; }

    /// <summary>Priority × kg × seconds until delivery.</summary>
    public double Waiting { get; init; }

    public double Changes { get; init; }

    public int End => Times.Length == 0 ? 0 : Times[^1].End;

    public bool StartsWithPin => Drops.Length > 0 && Drops[0].Demand == Truck.Pin;

    public static TruckRoute Idle(Truck truck) => new(truck, [], [], [], []);
}
