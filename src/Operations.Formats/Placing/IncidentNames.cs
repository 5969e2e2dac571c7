using System.Text.Json.Nodes;
using Operations.Formats.Files;
using Operations.Formats.Reports;
using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Formats.Placing;

/// <summary>Spreadsheets call things by their names, in any letter case. This turns those into the ids that the incident has.</summary>
internal sealed class IncidentNames
{
    private const double SameRoadMetres = 10;

    private readonly RoadNetwork _network;
    private readonly HashSet<string> _reportedBefore;
    private readonly Dictionary<string, GeoPoint?> _positions = [];
    private readonly ILookup<string, string> _sitesById;
    private readonly ILookup<string, string> _sitesByName;
    private readonly ILookup<string, string> _commodities;
    private readonly ILookup<string, string> _equipment;

    public IncidentNames(RoadNetwork network, Situation situation, IEnumerable<ImportedReport> reports)
    {
        (_network, _reportedBefore) = (network, [.. situation.Sites.Select(site => site.Id)]);
        var sites = situation
            .Sites.Select(site => (site.Id, site.Name, At: site.At ?? (GeoPoint?)network.PositionOf(site.Node)))
            .Concat(
                from report in reports
                let id = report.Json.TextOf("site")
                where !report.Implied && report.Json.TextOf("type") == nameof(SiteReported) && id is not null
                select (Id: id, Name: report.Json.TextOf("name"), At: PositionOf(report.Json))
            )
            .ToList();
        sites.ForEach(site => _positions[site.Id] = site.At);
        _sitesById = _positions.Keys.ToLookup(Words.Key);
        _sitesByName = sites
            .Where(site => site.Name is not null)
            .Select(site => (Key: Words.Key(site.Name!), site.Id))
            .Distinct()
            .ToLookup(site => site.Key, site => site.Id);
        _commodities = Spellings(
            situation
                .Commodities.Select(commodity => commodity.Id)
                .Concat(situation.Stocks.Select(stock => stock.Commodity))
                .Concat(situation.Needs.Select(need => need.Commodity))
        );
        _equipment = Spellings(
            situation.Units.SelectMany(unit => unit.Equipment).Concat(situation.Roads.Select(road => road.Equipment).OfType<string>())
        );
    }

    public static GeoPoint? PositionOf(JsonObject report) =>
        report["at"] is JsonObject at
        && at["lat"] is JsonValue north
        && at["lon"] is JsonValue east
        && north.TryGetValue(out double lat)
        && east.TryGetValue(out double lon)
            ? new GeoPoint(lat, lon)
            : null;

    /// <summary>The id of the one site with this id or name.</summary>
    public string? Site(string? name) =>
        name is null || _positions.ContainsKey(name) ? name : Only(_sitesById, name) ?? Only(_sitesByName, name);

    public bool WasReportedBefore(string site) => _reportedBefore.Contains(site);

    public void Resolve(JsonObject report)
    {
        var type = report.TextOf("type");
        if (type != nameof(SiteReported))
        {
            report.With("site", Site(report.TextOf("site")));
        }

        report
            .With("commodity", Only(_commodities, report.TextOf("commodity")))
            .With("equipment", Only(_equipment, report.TextOf("equipment")));
        if (report["equipment"] is JsonArray items)
        {
            report["equipment"] = new JsonArray([.. items.Select(item => Only(_equipment, item?.ToString()) ?? item?.DeepClone())]);
        }

        if (type == nameof(UnitReported) && Site(report.TextOf("place")) is { } home && _positions[home] is { } position)
        {
            report.With("at", ReportJson.At(position)).Remove("place");
        }

        // Road ids belong to one network. An export from an incident on another has the right position and a wrong id.
        if (RoadId.TryParse(report.TextOf("road"), out var road) && !Fits(road, report))
        {
            report.Remove("road");
        }
    }

    private static ILookup<string, string> Spellings(IEnumerable<string> words) => words.Distinct().ToLookup(Words.Key);

    private static string? Only(ILookup<string, string> known, string? word) =>
        word is not null && known[Words.Key(word)].ToList() is [var only] ? only : null;

    private bool Fits(RoadId road, JsonObject report) =>
        PositionOf(report) is { } at
            ? _network.Contains(road) && _network.Project(road, at).Metres <= SameRoadMetres
            : !report.ContainsKey("geometry");
}
