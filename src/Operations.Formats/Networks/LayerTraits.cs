using System.Text.RegularExpressions;
using Operations.Formats.Files;
using Operations.Formats.Osm;
using Operations.Formats.Tables;
using Operations.Roads;

namespace Operations.Formats.Networks;

/// <summary>Reads a road's name, class and direction from the attributes that agencies' layers commonly have.</summary>
internal sealed partial class LayerTraits(Table layer)
{
    public const string Railways = "railways";

    private const string ClassColumns =
        "highway|railway|fclass|info|cfcc|mtfcc|road class|class|road type|func class|functional class|category|type|obj type|subtype|kind"
        + "|clase|tipo|tipo via|classe|nature|klasse|typ|art|種別";

    private static readonly Vocabulary<string> NotRoads = new(
        (
            Railways,
            "rail|railway|railroad|tram|tramway|subway|light rail|narrow gauge|funicular|monorail|ferrocarril|via ferrea"
                + "|voie ferree|ferrovia|eisenbahn|bahn|gleis|鉄道"
        ),
        (
            "paths",
            "footway|footpath|path|trail|walkway|sidewalk|steps|stairway|cycleway|bridleway|pedestrian|sendero|senda|sentier"
                + "|fussweg|fußweg|radweg|歩道"
        ),
        ("ferry routes, waterways and runways", "ferry|river|stream|canal|waterway|runway|airfield|pipeline|power line"),
        ("planned roads", "proposed|planned|construction|abandoned")
    );

    private static readonly Vocabulary<RoadClass?> Classes = new(
        (RoadClass.Track, "track|cart track|4wd|forest road|pista|camino|piste|feldweg|waldweg|wirtschaftsweg|林道"),
        (RoadClass.Trunk, "trunk|expressway|autovia"),
        (RoadClass.Primary, "primary|principal|arterial|national|nacional|primaria|bundesstraße|国道"),
        (RoadClass.Secondary, "secondary|secundaria|regional|departementale|landesstraße|県道"),
        (RoadClass.Tertiary, "tertiary|collector|terciaria|kreisstraße"),
        (RoadClass.Residential, "residential|local|street|calle|rue|市道"),
        (RoadClass.Service, "service|alley|driveway|parking"),
        (RoadClass.Motorway, "motorway|freeway|interstate|autopista|autoroute|autobahn|2111|高速")
    );

    private static readonly Vocabulary<int> Directions = new((1, "yes|y|true|1|f|ft|forward|si|oui|ja"), (-1, "t|tf|reverse|backward"));
    private static readonly Vocabulary<bool> Yes = new((true, "yes|y|true|t|1|si|oui|ja|viaduct"));
    private static readonly Vocabulary<string> Structures = new(
        ("bridge", "bridge|puente|pont|ponte|brucke|橋"),
        ("tunnel", "tunnel|tunel|トンネル")
    );
    private static readonly Vocabulary<bool> NoName = new((true, "unknown|unnamed|none|null|n/a|not applicable|sin nombre"));

    private readonly int[] _classColumns = [.. ClassColumns.Split('|').Select(layer.ColumnNamed).Where(column => column >= 0)];
    private readonly bool _census = layer.ColumnNamed("cfcc|mtfcc") >= 0;
    private readonly int _railway = layer.ColumnNamed("railway");
    private readonly int _name = layer.ColumnNamed(
        "name|fullname|road name|street name|st name|street|rd name|nombre|nom|nome|strassenname|路線名|名称|label"
    );
    private readonly int _ref = layer.ColumnNamed("ref|route|road number|road");
    private readonly int _oneWay = layer.ColumnNamed("oneway|one way dir|sentido unico");
    private readonly int _speed = layer.ColumnNamed("maxspeed|speed limit|speed kmh|speed|velocidad|vitesse");
    private readonly int _speedMph = layer.ColumnNamed("speed mph|mph|speed limit mph");
    private readonly int _surface = layer.ColumnNamed("surface");
    private readonly int _bridge = layer.ColumnNamed("bridge|puente");
    private readonly int _tunnel = layer.ColumnNamed("tunnel|tunel");
    private readonly Dictionary<string, (string? NotRoad, RoadClass? Class, string? Structure)> _meanings = [];

    /// <summary>What the feature is, in the plural, when it is not a road.</summary>
    public string? NotRoad(Row row)
    {
        var telling = Meanings(row).FirstOrDefault(meaning => meaning != default);
        return telling.NotRoad ?? (telling.Class is null && !row[_railway].IsEmpty ? Railways : null);
    }

    /// <summary>A bridge or tunnel with no class of road.</summary>
    public bool IsBareStructure(Row row) =>
        Meanings(row).Any(meaning => meaning.Structure is not null) && Meanings(row).All(meaning => meaning.Class is null);

    /// <param name="reversed">Traffic runs against the way that the line is drawn.</param>
    public RoadTraits Of(Row row, out bool reversed)
    {
        var roadClass = Meanings(row).Select(meaning => meaning.Class).FirstOrDefault(known => known is not null) ?? RoadClass.Unclassified;
        var structure = Meanings(row).Select(meaning => meaning.Structure).FirstOrDefault(known => known is not null);
        var direction = row[_oneWay].Text == "-1" ? -1 : Directions.Match(row[_oneWay].Text)?.Meaning ?? 0;
        var kmh = Speeds.Of(
            roadClass,
            row[_speedMph].IsEmpty ? row[_speed].Text : $"{row[_speedMph].Text} mph",
            OsmTags.IsUnpaved(row[_surface].Text.ToLowerInvariant())
        );
        reversed = direction < 0;
        return new RoadTraits(
            roadClass,
            NameOf(row),
            kmh,
            kmh,
            OneWay: direction != 0,
            Bridge: structure == "bridge" || Yes.Match(row[_bridge].Text) is not null,
            Tunnel: structure == "tunnel" || Yes.Match(row[_tunnel].Text) is not null
        );
    }

    public string? NameOf(Row row) =>
        MapDrawing.CleanName(NoName.Match(row[_name].Text) is null ? row[_name].Text : null) ?? MapDrawing.CleanName(row[_ref].Text);

    private static (string? NotRoad, RoadClass? Class, string? Structure) Understand(string value, bool census)
    {
        if (!census || !CensusCode().IsMatch(value))
        {
            return NotRoads.FindIn(value) is { } notRoad
                ? (notRoad, null, null)
                : (null, OsmTags.ClassOf(value) ?? Classes.FindIn(value), Structures.FindIn(value));
        }

        // The US census bureau's feature class codes, old (A41) and new (S1400).
        return value switch
        {
            ['B' or 'R', ..] => (Railways, null, null),
            "A71" or "A72" or "S1710" or "S1720" or "S1820" or "S1830" => ("paths", null, null),
            "A65" or "A66" or ['H', ..] => ("ferry routes, waterways and runways", null, null),
            ['A', '1', _] or "S1100" => (null, RoadClass.Motorway, null),
            ['A', '2', _] or "S1200" => (null, RoadClass.Primary, null),
            ['A', '3', _] or "A63" or "S1630" => (null, RoadClass.Secondary, null),
            ['A', '4', _] or "S1400" => (null, RoadClass.Residential, null),
            ['A', '5', _] or "S1500" => (null, RoadClass.Track, null),
            _ => (null, RoadClass.Service, null),
        };
    }

    [GeneratedRegex("^([ABH][0-9]{2}|[SRH][0-9]{4})$")]
    private static partial Regex CensusCode();

    private IEnumerable<(string? NotRoad, RoadClass? Class, string? Structure)> Meanings(Row row) =>
        _classColumns
            .Select(column => row[column].Text)
            .Select(value => _meanings.TryGetValue(value, out var known) ? known : _meanings[value] = Understand(value, _census));
}
