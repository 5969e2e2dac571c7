using System.Globalization;
using System.Text.RegularExpressions;
using Operations.Formats.Files;
using Operations.Roads;

namespace Operations.Formats.Layers;

/// <summary>Gives the well-known text of common EPSG codes, and completes the text that Esri software writes.</summary>
internal static partial class CoordinateSystems
{
    private const string Modern = "DATUM[\"WGS_1984\",SPHEROID[\"GRS 1980\",6378137,298.257222101]]";
    private const string Bessel = "SPHEROID[\"Bessel 1841\",6377397.155,299.1528128]";
    private const string British = "DATUM[\"OSGB_1936\",SPHEROID[\"Airy 1830\",6377563.396,299.3249646]]";
    private const string Dutch = $"DATUM[\"Amersfoort\",{Bessel}]";
    private const string FrenchParallels = "PARAMETER[\"standard_parallel_1\",49],PARAMETER[\"standard_parallel_2\",44],";
    private const string Mercator = "Transverse_Mercator";

    // These all lie within about two metres of WGS 84.
    private static readonly HashSet<int> Degrees =
    [
        4326,
        4979,
        4269,
        4258,
        4283,
        4167,
        4171,
        4490,
        4612,
        4617,
        4619,
        4674,
        4686,
        4737,
        4755,
        4759,
        6318,
        6668,
        7844,
    ];

    // Esri's text names a datum and leaves out its shift to WGS 84, which is 50 to 500 m for these. Parameters are EPSG's.
    private static readonly Vocabulary<string> Shifts = new(
        ("446.448,-125.157,542.06,0.15,0.247,0.842,-20.489", "OSGB 1936|OSGB36|Ordnance Survey of Great Britain 1936"),
        ("598.1,73.7,418.2,0.202,0.045,-2.455,6.7", "Deutsches Hauptdreiecksnetz|DHDN"),
        ("674.374,15.056,405.346,0,0,0,0", "CH1903"),
        ("565.417,50.3319,465.552,-0.398957,0.343988,-1.8774,4.0725", "Amersfoort"),
        ("577.326,90.129,463.919,5.137,1.474,5.297,2.4232", "MGI|Militar Geographische Institut"),
        ("-87,-98,-121,0,0,0,0", "European 1950|European Datum 1950"),
        ("-146.414,507.337,680.507,0,0,0,0", "Tokyo"),
        ("-8,160,176,0,0,0,0", "North American 1927|North American Datum 1927"),
        ("-127.62,-67.24,-47.04,-3.068,4.903,1.578,-1.06", "Philippine Reference System 1992"),
        ("-48,55,52,0,0,0,0", "Israel"),
        ("-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747", "Belge 1972"),
        ("589,76,480,0,0,0,0", "JTSK|Unified Trigonometrical Cadastral Network"),
        ("-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68", "Monte Mario"),
        ("-199.87,74.79,246.62,0,0,0,0", "GGRS 1987|Greek Geodetic Reference System 1987")
    );

    // The origins of Japan's nineteen plane zones: latitude, then longitude in degrees and minutes.
    private static readonly (int Lat, int Lon, int Minutes)[] JapaneseZones =
    [
        (33, 129, 30),
        (33, 131, 0),
        (36, 132, 10),
        (33, 133, 30),
        (36, 134, 20),
        (36, 136, 0),
        (36, 137, 10),
        (36, 138, 30),
        (36, 139, 50),
        (40, 140, 50),
        (44, 140, 15),
        (44, 142, 15),
        (44, 144, 15),
        (26, 142, 0),
        (26, 127, 30),
        (26, 124, 0),
        (26, 131, 0),
        (20, 136, 0),
        (26, 154, 0),
    ];

    public static bool IsWgs84(string crs) =>
        crs.EndsWith("CRS84", StringComparison.OrdinalIgnoreCase) || (CodeOf(crs) is { } code && Degrees.Contains(code));

    public static bool Knows(string crs) => IsWgs84(crs) || (CodeOf(crs) is { } code && Projected(code) is not null);

    public static string WktOf(string crs, Reading reading)
    {
        var wkt =
            crs.Contains('[') ? crs
            : CodeOf(crs) is { } code ? Projected(code)
            : null;
        if (wkt is null)
        {
            throw new BadInputException(
                $"The coordinate system {Words.Quote(crs)} is not built in. "
                    + "Give the text of its .prj as the coordinate system, or save the layer in WGS 84 (EPSG:4326)."
            );
        }

        Limits.Require(wkt.Count(letter => letter == '['), 200, "parts in its coordinate system");
        if (WebMercator().IsMatch(wkt))
        {
            return Projected(3857)!;
        }

        wkt = wkt.Replace("\"Gauss_Kruger\"]", $"\"{Mercator}\"]", StringComparison.Ordinal)
            .Replace("Double_Stereographic", "Oblique_Stereographic", StringComparison.Ordinal);

        // ProjNET takes this name for the variant that counts from the centre, and would be hundreds of kilometres off.
        if (wkt.Contains("Hotine_Oblique_Mercator\"", StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException("Its oblique Mercator projection cannot be converted. Save the layer in WGS 84 (EPSG:4326).");
        }

        return Datum().Replace(CompleteProjection(Horizontal(wkt)), datum => WithShift(datum, reading), 1);
    }

    private static int? CodeOf(string crs) =>
        Code().Match(crs) is { Success: true } match ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;

    // A system with heights wraps the horizontal one, or follows it.
    private static string Horizontal(string wkt)
    {
        var start = Math.Max(
            0,
            wkt.IndexOf("PROJCS[", StringComparison.Ordinal) is var projected and >= 0
                ? projected
                : wkt.IndexOf("GEOGCS[", StringComparison.Ordinal)
        );
        var depth = 0;
        for (var end = start; end < wkt.Length; end++)
        {
            depth += wkt[end] == '[' ? 1 : 0;
            if (wkt[end] == ']' && --depth == 0)
            {
                return wkt[start..(end + 1)];
            }
        }

        return wkt;
    }

    private static string CompleteProjection(string wkt) =>
        wkt.Contains("Hotine_Oblique_Mercator", StringComparison.Ordinal)
        && !wkt.Contains("rectified_grid_angle", StringComparison.OrdinalIgnoreCase)
            ? Azimuth().Replace(wkt, "$0,PARAMETER[\"rectified_grid_angle\",$1]")
            : wkt;

    private static string WithShift(Match datum, Reading reading)
    {
        var name = datum.Groups["name"].Value;
        if (Shifts.FindIn(name) is { } shift)
        {
            return $"DATUM[\"{name}\",{datum.Groups["ellipsoid"].Value},TOWGS84[{shift}]]";
        }

        if (!datum.Value.Contains("6378137", StringComparison.Ordinal))
        {
            reading.Warn(
                $"The shift from the datum {name} to WGS 84 is not known, so positions may be off by some hundred metres. "
                    + "Check them on the map, or save the layer in WGS 84."
            );
        }

        return datum.Value;
    }

    private static string? Projected(int code) =>
        code switch
        {
            > 32600 and <= 32660 or >= 25828 and <= 25838 or > 26900 and <= 26923 => Utm(code % 100, south: false),
            > 32700 and <= 32760 or >= 28348 and <= 28358 or >= 7846 and <= 7859 => Utm(code % 100, south: true),
            >= 6330 and <= 6348 => Utm(code - 6329, south: false),
            >= 31965 and <= 31976 => Utm(code - 31954, south: false),
            >= 31977 and <= 31985 => Utm(code - 31960, south: true),
            3067 => Utm(35, south: false),
            3006 => Utm(33, south: false),
            >= 6669 and <= 6687 => Japanese(JapaneseZones[code - 6669]),
            >= 2443 and <= 2461 => Japanese(JapaneseZones[code - 2443]),
            >= 31466 and <= 31469 => Text(
                $"DATUM[\"DHDN\",{Bessel}]",
                Mercator,
                (0, (code - 31464) * 3),
                1,
                (((code - 31464) * 1e6) + 500_000, 0)
            ),
            2193 => Text(Modern, Mercator, (0, 173), 0.9996, (1_600_000, 10_000_000)),
            2157 => Text(Modern, Mercator, (53.5, -8), 0.99982, (600_000, 750_000)),
            2180 => Text(Modern, Mercator, (0, 19), 0.9993, (500_000, -5_300_000)),
            3763 => Text(Modern, Mercator, (39.6682583333333, -8.13310833333333), 1, (0, 0)),
            3826 => Text(Modern, Mercator, (0, 121), 0.9999, (250_000, 0)),
            27700 => Text(British, Mercator, (49, -2), 0.9996012717, (400_000, -100_000)),
            28992 => Text(Dutch, "Oblique_Stereographic", (52.1561605555556, 5.38763888888889), 0.9999079, (155_000, 463_000)),
            2154 => Text(Modern, "Lambert_Conformal_Conic_2SP", (46.5, 3), 1, (700_000, 6_600_000), FrenchParallels),
            3035 => Text(Modern, "Lambert_Azimuthal_Equal_Area", (52, 10), 1, (4_321_000, 3_210_000)),
            2056 => Swiss(2_600_000, 1_200_000),
            21781 => Swiss(600_000, 200_000),
            3857 or 900913 or 102100 => Text(Modern, "Popular Visualisation Pseudo-Mercator", (0, 0), 1, (0, 0)),
            _ => null,
        };

    private static string Utm(int zone, bool south) =>
        Text(Modern, Mercator, (0, (6 * zone) - 183), 0.9996, (500_000, south ? 10_000_000 : 0));

    private static string Japanese((int Lat, int Lon, int Minutes) zone) =>
        Text(Modern, Mercator, (zone.Lat, zone.Lon + (zone.Minutes / 60.0)), 0.9999, (0, 0));

    private static string Swiss(double east, double north) =>
        Text(
            $"DATUM[\"CH1903\",{Bessel}]",
            "Hotine_Oblique_Mercator_Azimuth_Center",
            (46.9524055555556, 7.43958333333333),
            1,
            (east, north),
            "PARAMETER[\"azimuth\",90],"
        );

    private static string Text(
        string datum,
        string projection,
        (double Lat, double Lon) origin,
        double scale,
        (double East, double North) offset,
        string more = ""
    ) =>
        string.Create(
                CultureInfo.InvariantCulture,
                $"""
                PROJCS["EPSG",GEOGCS["EPSG",{datum},PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["{projection}"],{more}
                PARAMETER["latitude_of_origin",{origin.Lat}],PARAMETER["central_meridian",{origin.Lon}],PARAMETER["scale_factor",{scale}],
                PARAMETER["false_easting",{offset.East}],PARAMETER["false_northing",{offset.North}],UNIT["metre",1]]
                """
            )
            .ReplaceLineEndings("");

    [GeneratedRegex(@"^(?:[^\[]*(?:EPSG|ESRI)[^\[]*?[:/ ])?([0-9]{4,6})$", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex Code();

    [GeneratedRegex("Mercator_Auxiliary_Sphere|Pseudo.Mercator", RegexOptions.IgnoreCase)]
    private static partial Regex WebMercator();

    [GeneratedRegex(@"PARAMETER\[""azimuth"",([^\]]+)\]", RegexOptions.IgnoreCase)]
    private static partial Regex Azimuth();

    // A datum that has its ellipsoid and no TOWGS84.
    [GeneratedRegex(@"DATUM\[""(?<name>[^""]*)"",\s*(?<ellipsoid>SPHEROID\[[^\[\]]*(\[[^\]]*\])?\])(,\s*AUTHORITY\[[^\]]*\])?\]")]
    private static partial Regex Datum();
}
