namespace Operations.Roads;

/// <summary>Stored by number: add new kinds at the end.</summary>
public enum PlaceKind : byte
{
    Settlement,
    Hospital,
    FireStation,
}

/// <summary>Something on the map that a dispatcher may take over as a site.</summary>
/// <param name="PeopleGuessed">The map gives no population, so <paramref name="People"/> follows from the sort of place.</param>
public sealed record MapPlace(string Id, PlaceKind Kind, string? Name, GeoPoint At, int People = 0, bool PeopleGuessed = false);
