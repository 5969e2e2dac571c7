using System.Globalization;
using Operations.Roads;

namespace Operations.Formats.Networks;

/// <summary>What a loaded truck averages, in km/h.</summary>
internal static class Speeds
{
    /// <summary>Driving against a one-way street needs an escort or great care, and takes this many times as long.</summary>
    public const int WrongWayFactor = 3;

    private const double UnpavedKmh = 25;
    private const double ShareOfLimit = 0.9;
    private const double KmPerMile = 1.609;

    /// <summary>A posted limit can only slow a road: a high one says little about bends and junctions.</summary>
    public static double Of(RoadClass roadClass, string? limit, bool unpaved)
    {
        double usual = roadClass switch
        {
            RoadClass.Motorway => 80,
            RoadClass.Trunk => 65,
            RoadClass.Primary => 55,
            RoadClass.Secondary => 45,
            RoadClass.Tertiary => 40,
            RoadClass.Unclassified => 30,
            RoadClass.Residential => 25,
            RoadClass.Service => 15,
            _ => 10,
        };
        return Math.Min(unpaved ? Math.Min(usual, UnpavedKmh) : usual, (LimitKmh(limit) * ShareOfLimit) ?? usual);
    }

    private static double? LimitKmh(string? limit)
    {
        var text = limit.AsSpan().Trim();
        var digits = text.IndexOfAnyExceptInRange('0', '9') is var end and >= 0 ? text[..end] : text;
        return int.TryParse(digits, CultureInfo.InvariantCulture, out var number) && number >= 5
            ? number * (text.Contains("mph", StringComparison.OrdinalIgnoreCase) ? KmPerMile : 1)
            : null;
    }
}
