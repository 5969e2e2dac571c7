using System.IO.Compression;
using System.Text;
using Operations.Roads;

namespace Operations.Formats.Files;

internal enum FileKind
{
    OsmPbf,
    Zip,
    Sqlite,
    BareShapefile,
    OldExcel,
    Json,
    Xml,
    Html,
    Text,
    Unknown,
}

/// <summary>A user's file, seekable, out of its gzip wrapper, and known by its content.</summary>
internal sealed class InputFile : IDisposable
{
    private readonly List<Stream> _copies = [];

    private InputFile(Stream content, string name, long mostBytes) => (Content, Name, MostBytes) = (content, name, mostBytes);

    public Stream Content { get; private set; }

    public string Name { get; }

    public long MostBytes { get; }

    public FileKind Kind { get; private set; }

    public static InputFile Open(Stream content, string name, long mostBytes)
    {
        var file = new InputFile(content, name, mostBytes);
        try
        {
            file.Kind = file.Parse(file.Unwrap);
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Runs a reader, and turns whatever a library throws at a damaged file into a message that names the file.</summary>
    public T Parse<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (BadInputException error)
        {
            throw new BadInputException($"{Name}: {error.Message}", error);
        }
        catch (Exception error) when (error is not (OutOfMemoryException or OperationCanceledException))
        {
            throw new BadInputException($"{Name}: The file is damaged or incomplete. {error.Message}", error);
        }
    }

    /// <summary>A copy in a temporary file that goes when this one is disposed.</summary>
    public FileStream Spool(Stream source, long mostBytes, string what)
    {
        var copy = new FileStream(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.ReadWrite | FileShare.Delete,
            1 << 16,
            FileOptions.DeleteOnClose
        );
        _copies.Add(copy);
        var buffer = new byte[1 << 16];
        while (source.Read(buffer) is var count and > 0)
        {
            if (copy.Position + count > mostBytes)
            {
                throw Limits.TooLarge(mostBytes, what);
            }

            copy.Write(buffer, 0, count);
        }

        copy.Flush();
        copy.Position = 0;
        return copy;
    }

    public byte[] AllBytes()
    {
        var bytes =
            Content.Length <= Limits.TextBytes ? new byte[Content.Length] : throw Limits.TooLarge(Limits.TextBytes, "As text, it is");
        Content.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>Unpacking stops at the sizes that an archive declares, so those are what is checked.</summary>
    public ZipArchive OpenZip()
    {
        var zip = new ZipArchive(Content, ZipArchiveMode.Read, leaveOpen: true);
        Limits.Require(zip.Entries.Count, Limits.ZipEntries, "files in it");
        var most = Limits.Unpacked(Content.Length, MostBytes);
        return zip.Entries.Sum(entry => (double)(ulong)entry.Length) <= most ? zip : throw Limits.TooLarge(most, "Unpacked, it is");
    }

    public FileStream Unpack(ZipArchiveEntry entry)
    {
        using var content = entry.Open();
        return Spool(content, entry.Length, "Unpacked, it is");
    }

    /// <summary>Why this file is none of the <paramref name="wanted"/> formats.</summary>
    public BadInputException NotOneOf(string wanted) =>
        new(
            Kind switch
            {
                FileKind.Html => "This is a web page (HTML), not data. The download probably failed, or needed a sign-in.",
                FileKind.BareShapefile => "A Shapefile is several files. Zip the .shp together with its .dbf, .prj and .cpg.",
                _ => $"This is not one of the formats that can be read here: {wanted}.",
            }
        );

    public void Dispose() => _copies.ForEach(copy => copy.Dispose());

    private static FileKind KindOf(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0, 0, _, _, ..] when head[..Math.Min(32, head.Length)].IndexOf("OSM"u8) > 0 => FileKind.OsmPbf,
            [0, 0, 0x27, 0x0A, ..] => FileKind.BareShapefile,
            [0xD0, 0xCF, 0x11, 0xE0, ..] => FileKind.OldExcel,
            [0x50, 0x4B, 3 or 5, 4 or 6, ..] => FileKind.Zip,
            _ when head.StartsWith("SQLite format 3"u8) => FileKind.Sqlite,
            _ when head.StartsWith("%PDF"u8) => FileKind.Unknown,
            _ => KindOfText(head),
        };

    private static FileKind KindOfText(ReadOnlySpan<byte> head)
    {
        // Dropping the zero bytes makes the ASCII of UTF-16 and UTF-32 readable too.
        var text = Encoding
            .Latin1.GetString(head)
            .Replace("\0", "", StringComparison.Ordinal)
            .TrimStart("\u00EF\u00BB\u00BF\u00FF\u00FE \t\r\n\u001E".ToCharArray());
        return text switch
        {
            "" => throw new BadInputException("The file is empty."),
            ['`', '`', '`', ..] => throw new BadInputException("It starts with a code fence (```). Remove the first and the last line."),
            ['{', ..] or ['/', '/' or '*', ..] => FileKind.Json,
            ['[', ..] when text[1..].TrimStart() is "" or ['{' or '[' or ']', ..] => FileKind.Json,
            ['<', ..]
                when text.Contains("<html", StringComparison.OrdinalIgnoreCase)
                    || text.StartsWith("<!doctype html", StringComparison.OrdinalIgnoreCase) => FileKind.Html,
            ['<', ..] => FileKind.Xml,
            _ => FileKind.Text,
        };
    }

    private FileKind Unwrap()
    {
        if (!Content.CanSeek || Content.Position != 0)
        {
            Content = Spool(Content, MostBytes, "It is");
        }

        if (Content.Length > MostBytes)
        {
            throw Limits.TooLarge(MostBytes);
        }

        if (Head() is [0x1F, 0x8B, ..])
        {
            Content = Gunzip(Content);
        }

        return Head() is [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..]
            ? throw new BadInputException("It is packed with bzip2. Unpack it first.")
            : KindOf(Head());
    }

    // The library ends quietly where a file is cut off, so the size that closes the file is checked. Joined files give a smaller one.
    private FileStream Gunzip(Stream packed)
    {
        using var gzip = new GZipStream(packed, CompressionMode.Decompress, leaveOpen: true);
        var unpacked = Spool(gzip, Limits.Unpacked(packed.Length, MostBytes), "Unpacked, it is");
        packed.Seek(-sizeof(uint), SeekOrigin.End);
        using var trailer = new BinaryReader(packed, Encoding.ASCII, leaveOpen: true);
        return trailer.ReadUInt32() <= unpacked.Length ? unpacked : throw new InvalidDataException("It ends too early.");
    }

    private byte[] Head()
    {
        var head = new byte[Math.Min(2048, Content.Length)];
        Content.ReadExactly(head);
        Content.Position = 0;
        return head;
    }
}
