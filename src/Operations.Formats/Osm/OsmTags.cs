using System.Globalization;
using Operations.Formats.Networks;
using Operations.Roads;
using OsmSharp.Tags;

namespace Operations.Formats.Osm;

/// <summary>What OpenStreetMap's tags mean to responders, whom gates and "private" signs do not stop.</summary>
internal static class OsmTags
{
    public static RoadClass? ClassOf(string? highway) =>
        highway switch
        {
            "motorway" or "motorway_link" => RoadClass.Motorway,
            "trunk" or "trunk_link" => RoadClass.Trunk,
            "primary" or "primary_link" => RoadClass.Primary,
            "secondary" or "secondary_link" => RoadClass.Secondary,
            "tertiary" or "tertiary_link" => RoadClass.Tertiary,
            "unclassified" or "road" or "busway" => RoadClass.Unclassified,
            "residential" or "living_street" => RoadClass.Residential,
            "service" => RoadClass.Service,
            "track" => RoadClass.Track,
            _ => null,
        };

    /// <summary>Null for anything that a truck cannot drive.</summary>
    /// <param name="reversed">Traffic runs against the order of the way's nodes.</param>
    public static RoadTraits? RoadOf(TagsCollectionBase tags, out bool reversed)
    {
        var (highway, oneWay) = (tags.Get("highway"), tags.Get("oneway"));
        reversed = oneWay is "-1" or "reverse";
        var forResponders = highway is "pedestrian" && tags.Get("emergency") is "yes" or "designated";
        if (
            (forResponders ? RoadClass.Service : ClassOf(highway)) is not { } roadClass
            || tags.Get("area") is "yes"
            || tags.Get("smoothness") is "impassable"
        )
        {
            return null;
        }

        var unpaved = IsUnpaved(tags.Get("surface"));
        var limit = tags.Get("maxspeed")
            ?? (
                highway is "living_street" ? "15"
                : highway!.EndsWith("_link", StringComparison.Ordinal) ? "50"
                : null
            );
        var traits = new RoadTraits(
            roadClass,
            NameOf(tags) ?? MapDrawing.CleanName(tags.Get("ref")),
            Speeds.Of(roadClass, tags.Get("maxspeed:forward") ?? limit, unpaved),
            Speeds.Of(roadClass, tags.Get("maxspeed:backward") ?? limit, unpaved),
            OneWay: reversed
                || oneWay is "yes" or "true" or "1"
                || (oneWay is null && (highway is "motorway" || tags.Get("junction") is "roundabout" or "circular")),
            Bridge: tags.Get("bridge") is not (null or "no"),
            Tunnel: tags.Get("tunnel") is not (null or "no" or "building_passage")
        );
        return reversed ? traits.Reversed() : traits;
    }

    public static bool IsUnpaved(string? surface) =>
        surface is "unpaved" or "gravel" or "fine_gravel" or "compacted" or "dirt" or "earth" or "ground" or "grass" or "mud" or "sand";

    /// <summary>The place that these tags describe, as yet without its position.</summary>
    public static MapPlace? PlaceOf(TagsCollectionBase tags, string type, long id)
    {
        var guess = tags.Get("place") switch
        {
            "city" => 50_000,
            "town" => 5_000,
            "suburb" => 2_000,
            "village" or "quarter" or "neighbourhood" => 500,
            "hamlet" => 50,
            "isolated_dwelling" => 5,
            _ => 0,
        };
        PlaceKind? kind =
            tags.Get("amenity") is "hospital" || tags.Get("healthcare") is "hospital" ? PlaceKind.Hospital
            : tags.Get("amenity") is "fire_station" ? PlaceKind.FireStation
            : guess > 0 ? PlaceKind.Settlement
            : null;
        if (kind is null)
        {
            return null;
        }

        var place = new MapPlace(string.Create(CultureInfo.InvariantCulture, $"osm-{type}-{id}"), kind.Value, NameOf(tags), default);
        var counted = Population(tags.Get("population"));
        return kind == PlaceKind.Settlement ? place with { People = counted ?? guess, PeopleGuessed = counted is null } : place;
    }

    private static string? Get(this TagsCollectionBase tags, string key) => tags.TryGetValue(key, out var value) ? value : null;

    private static string? NameOf(TagsCollectionBase tags) => MapDrawing.CleanName(tags.Get("name") ?? tags.Get("name:en"));

    // Mappers write 1234, 1,234, 1 234, ~1200 and "1234 (2015)".
    private static int? Population(string? text)
    {
        var digits = (text ?? "")
            .TrimStart('~', ' ')
            .TakeWhile(letter => char.IsAsciiDigit(letter) || letter is ',' or '.' or ' ' or '\'')
            .Where(char.IsAsciiDigit);
        return int.TryParse(string.Concat(digits), CultureInfo.InvariantCulture, out var people) && people < 50_000_000 ? people : null;
    }
}
