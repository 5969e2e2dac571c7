using Operations.Roads;

namespace Operations.Formats.Files;

/// <summary>The limits that docs/importing.md states.</summary>
internal static class Limits
{
    /// <summary>A packed file may unpack to this many times the limit on its own size.</summary>
    public const int UnpackedFactor = 4;

    /// <summary>Real text packs to a twentieth or so; a file far beyond that is refused before it fills the disk.</summary>
    public const int PackingRatio = 200;

    public const int Nesting = 64;
    public const int Roads = 5_000_000;
    public const int MapPoints = 100_000_000;
    public const int NameLength = 200;
    public const int NoteLength = 1000;
    public const int Rows = 100_000;
    public const int Columns = 500;
    public const int Cells = 10_000_000;
    public const int XmlElements = 2_000_000;
    public const int RoadsNamed = 2_000_000;
    public const int ZipEntries = 1000;

    /// <summary>Text formats are held in memory whole.</summary>
    public const long TextBytes = 400L << 20;

    public static void Require(long count, long most, string things)
    {
        if (count > most)
        {
            throw new BadInputException(FormattableString.Invariant($"It has more than {most:N0} {things}, which is the limit."));
        }
    }

    public static BadInputException TooLarge(long mostBytes, string what = "It is") =>
        new($"{what} larger than {mostBytes >> 20} MB, which is the limit.");

    /// <summary>How much a file of <paramref name="packedBytes"/> may unpack to.</summary>
    public static long Unpacked(long packedBytes, long mostFileBytes) =>
        Math.Min(mostFileBytes * UnpackedFactor, (32 << 20) + (packedBytes * PackingRatio));
}
