using Operations.Roads;

namespace Operations.Cli.Archives;

internal static class ArchiveFile
{
    public static FileStream Open(string path, FileMode mode = FileMode.Open)
    {
        try
        {
            return new FileStream(path, mode, mode == FileMode.Open ? FileAccess.Read : FileAccess.Write);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException($"Cannot {(mode == FileMode.Open ? "read" : "write")} {path}: {error.Message}", error);
        }
    }
}
