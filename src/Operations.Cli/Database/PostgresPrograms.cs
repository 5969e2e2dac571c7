using System.Formats.Tar;
using System.IO.Compression;
using System.Text.Json;

namespace Operations.Cli.Database;

/// <summary>Unpacks the PostgreSQL that ships beside the program, once for each user and version.</summary>
internal static class PostgresPrograms
{
    /// <summary>The folder of initdb, pg_ctl and postgres.</summary>
    public static string Unpack(string fallbackFolder)
    {
        var shipped = Path.Combine(AppContext.BaseDirectory, "postgresql");
        var tarball = (Directory.Exists(shipped) ? Directory.GetFiles(shipped, "*.tgz").Max(StringComparer.Ordinal) : null)
            ?? throw new CommandFailedException($"This build has no PostgreSQL in {shipped}. Name a database with --database.");
        try
        {
            return Unpack(tarball, CacheFolder() ?? fallbackFolder);
        }
        catch (Exception error) when (error is UnauthorizedAccessException or IOException)
        {
            return Unpack(tarball, fallbackFolder);
        }
    }

    /// <summary>Root's home is closed to the account that PostgreSQL runs as.</summary>
    private static string? CacheFolder() => PostgresAccount.IsNeeded ? "/var/cache/ops" : DataFolder.OfThisUser();

    private static string Unpack(string tarball, string cache)
    {
        var folder = Path.Combine(cache, Path.GetFileNameWithoutExtension(tarball));
        if (!Directory.Exists(folder))
        {
            // Moved into place when whole, as another process may be unpacking too.
            var draft = Directory.CreateDirectory($"{folder}.{Guid.NewGuid():N}").FullName;
            try
            {
                Extract(tarball, draft);
                Directory.Move(Path.Combine(draft, "package"), folder);
            }
            catch (IOException) when (Directory.Exists(folder))
            {
                // The other process was first.
            }
            finally
            {
                Directory.Delete(draft, recursive: true);
            }

            PostgresAccount.LetRead(cache, folder);
        }

        return Path.Combine(folder, "native", "bin");
    }

    private static void Extract(string tarball, string folder)
    {
        using (var packed = new GZipStream(File.OpenRead(tarball), CompressionMode.Decompress))
        {
            TarFile.ExtractToDirectory(packed, folder, overwriteFiles: true);
        }

        // npm packs no links, so the package lists them instead.
        var package = Path.Combine(folder, "package");
        var list = Path.Combine(package, "native", "pg-symlinks.json");
        using var links = JsonDocument.Parse(File.Exists(list) ? File.ReadAllText(list) : "[]");
        foreach (var link in links.RootElement.EnumerateArray())
        {
            var path = Path.Combine(package, link.GetProperty("target").GetString()!);
            var original = Path.Combine(package, link.GetProperty("source").GetString()!);
            File.CreateSymbolicLink(path, Path.GetRelativePath(Path.GetDirectoryName(path)!, original));
        }
    }
}
