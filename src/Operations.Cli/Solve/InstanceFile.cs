using System.Text;
using System.Text.Unicode;
using Operations.Roads;

namespace Operations.Cli.Solve;

/// <summary>Turns an instance file into text, however it was saved.</summary>
internal static class InstanceFile
{
    private const int MostMegabytes = 64;

    public static string ReadText(string path)
    {
        var text = Decode(ReadBytes(path)).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw new BadInputException($"{path} is not a text file. If it is an archive, unpack it first.");
        }

        return string.IsNullOrWhiteSpace(text) ? throw new BadInputException($"{path} is empty.") : text.ReplaceLineEndings("\n");
    }

    private static byte[] ReadBytes(string path)
    {
        try
        {
            // Copied in pieces, because a pipe has no length to check first.
            using var file = File.OpenRead(path);
            using var bytes = new MemoryStream();
            var piece = new byte[1 << 16];
            for (int count; (count = file.Read(piece)) > 0;)
            {
                bytes.Write(piece, 0, count);
                if (bytes.Length > MostMegabytes << 20)
                {
                    throw new BadInputException($"{path} is larger than the limit of {MostMegabytes} MB.");
                }
            }

            return bytes.ToArray();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause =
                Directory.Exists(path) ? "it is a folder."
                : File.Exists(path) ? fault.Message
                : "there is no such file.";
            throw new BadInputException($"Cannot read {path}: {cause}", fault);
        }
    }

    // Every format starts with ASCII, so zero bytes give away a wide encoding that has no mark.
    // Other letters stand only in names and comments, so the code page does not matter.
    private static string Decode(byte[] bytes) =>
        (
            bytes switch
            {
                [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
                [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
                [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
                [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
                _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1,
            }
        ).GetString(bytes);
}
