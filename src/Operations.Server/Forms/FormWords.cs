using System.Globalization;
using Operations.Incidents;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Roads.Snapping;
using Operations.Server.Maps;

namespace Operations.Server.Forms;

/// <summary>Says things on a printed page in English or Spanish, with the incident's names and local time.</summary>
internal sealed class FormWords(bool spanish, RoadNetwork network, Situation situation)
{
    // Spelled out, since a host may have no culture data.
    private readonly NumberFormatInfo _numbers = new()
    {
        NumberDecimalSeparator = spanish ? "," : ".",
        NumberGroupSeparator = spanish ? "\u202f" : ",",
    };

    public string Language => spanish ? "es" : "en";

    public string Zone => situation.TimeZone;

    public string this[string english, string inSpanish] => spanish ? inSpanish : english;

    public string Number(double number) => number.ToString(Math.Abs(number) < 100 ? "0.#" : "#,0", _numbers);

    public string Time(DateTimeOffset? time) => time is { } known ? IncidentTime.Text(known, Zone) : "–";

    public string Site(string? id) => situation.Sites.FirstOrDefault(site => site.Id == id)?.Name ?? id ?? "";

    public static string Unit(Unit unit) => unit.Name is null || unit.Name == unit.Id ? unit.Id : $"{unit.Name} ({unit.Id})";

    public string Goods(double? quantity, string? commodity) =>
        situation.Commodities.FirstOrDefault(known => known.Id == commodity)?.Measure is { } measure
            ? $"{Number(quantity ?? 0)} {measure} {this["of", "de"]} {commodity}"
            : $"{Number(quantity ?? 0)} × {commodity}";

    /// <summary>With its position, by which a crew can find a road that has no name.</summary>
    public string Road(RoadId road)
    {
        var at = situation.Roads.FirstOrDefault(shut => shut.Road == road)?.At ?? network.MiddleOf(road);
        var near = Gazetteer.Of(network).Near(at) is { } place ? $" {this["near", "cerca de"]} {place}" : "";
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{network[road].Name ?? this["unnamed road", "vía sin nombre"]}{near} ({at.Lat:0.00000}, {at.Lon:0.00000})"
        );
    }

    public string Roads(IReadOnlyList<RoadId> roads) => roads is [var only] ? Road(only) : Way(roads);

    /// <summary>The length of a way, and its names in order.</summary>
    public string Way(IReadOnlyList<RoadId> roads)
    {
        var names = roads.Select(road => network[road].Name).OfType<string>().ToList();
        var turns = names.Where((name, index) => index == 0 || name != names[index - 1]).ToList();
        var length = $"{Number(roads.Sum(road => network[road].LengthMetres) / 1000)} km";
        return turns.Count == 0
            ? length
            : $"{length}: {string.Join(" › ", turns.Count <= 30 ? turns : [.. turns[..20], "…", .. turns[^5..]])}";
    }

    public string Role(UnitRole role) =>
        role switch
        {
            UnitRole.Crew => this["Road clearance", "Despeje de vías"],
            UnitRole.Truck => this["Relief transport", "Transporte de ayuda"],
            UnitRole.Scout => this["Road survey", "Reconocimiento de vías"],
            _ => this["Debris removal", "Retirada de escombros"],
        };
}
