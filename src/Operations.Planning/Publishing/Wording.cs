using System.Globalization;
using Operations.Incidents;
using Operations.Planning.Scenes;
using Operations.Roads;

namespace Operations.Planning.Publishing;

/// <summary>The English in which a plan names places, times and amounts.</summary>
internal sealed class Wording(Scene scene)
{
    private const int MostNames = 3;

    public static string Number(double value) => value.ToString("#,0.##", CultureInfo.InvariantCulture);

    public static string Duration(int seconds) =>
        (seconds + 59) / 60 is var minutes && minutes < 60 ? $"{minutes} min" : $"{minutes / 60} h {minutes % 60:00} min";

    public static string List(IEnumerable<string> names) =>
        names.Distinct().ToList() switch
        {
            [] => "",
            [var only] => only,
            { Count: <= MostNames } few => $"{string.Join(", ", few[..^1])} and {few[^1]}",
            var many => $"{string.Join(", ", many[..MostNames])} and {many.Count - MostNames} more",
        };

    public string Site(string id) => scene.Sites.GetValueOrDefault(id)?.Name ?? id;

    public string Sites(IEnumerable<string> ids) => List(ids.Select(Site));

    public string Roads(IEnumerable<RoadId> roads, string noun = "road") =>
        List(roads.Select(road => scene.Network[road].Name is { } name ? $"{noun} {name}" : $"an unnamed {noun}"));

    public string Amount(double quantity, string commodity) =>
        scene.Situation.Commodities.FirstOrDefault(known => known.Id == commodity)?.Measure is { } measure
            ? $"{Number(quantity)} {measure} of {commodity}"
            : $"{Number(quantity)} {commodity}";

    /// <summary>In the incident's time zone, with the date when that is not today's.</summary>
    public string Time(int seconds)
    {
        var (asOf, zone) = (scene.Situation.AsOf, scene.Situation.TimeZone);
        var local = IncidentTime.Local(asOf.AddSeconds(seconds), zone);
        return local.ToString(
            local.Date == IncidentTime.Local(asOf, zone).Date ? "HH:mm" : "HH:mm 'on' d MMMM",
            CultureInfo.InvariantCulture
        );
    }
}
