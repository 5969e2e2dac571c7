namespace Operations.Cli.Database;

/// <summary>The folder of one server's data, held by one process at a time.</summary>
internal static class DataFolder
{
    public static string Default => Path.Combine(OfThisUser() ?? "ops", "data");

    /// <summary>Null for an account without a home.</summary>
    public static string? OfThisUser() =>
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify)
            is { Length: > 0 } home
            ? Path.Combine(home, "ops")
            : null;

    /// <summary>Null when another process holds the folder. The system lets go of it when the holder dies.</summary>
    public static FileStream? TryLock(string folder)
    {
        var path = Path.Combine(folder, "ops.lock");
        try
        {
            Directory.CreateDirectory(folder);
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path) && !new FileInfo(path).IsReadOnly)
        {
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new CommandFailedException($"Cannot keep data in {folder}: {error.Message}", error);
        }
    }

    public static void CreatePrivate(string folder) =>
        _ = OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(folder)
            : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
}
