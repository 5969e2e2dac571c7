using System.IO.Compression;
using System.Runtime.CompilerServices;

namespace Operations.Server.Tests.Compatibility;

/// <summary>Files that earlier releases wrote. They are added to, and never made again.</summary>
internal static class KeptFiles
{
    public const string Backup = "backup.zip";
    public const string Archive = "incident.archive";

    /// <summary>Holds the two texts below, which nobody needs to read in a change.</summary>
    public const string Notes = "notes.zip";

    /// <summary>The database's definition, which with the backup's rows makes a whole dump.</summary>
    public const string Schema = "schema.sql";

    /// <summary>What the server answered then, by route.</summary>
    public const string Answers = "answers.json";

    public static string PathOf(params string[] names) => Path.Combine([AppContext.BaseDirectory, "Compatibility", "Kept", .. names]);

    public static string FolderOf(int format) => $"format-{format}";

    public static string SourceOf(int format, [CallerFilePath] string thisFile = "") =>
        Path.Combine(Path.GetDirectoryName(thisFile)!, "Kept", FolderOf(format));

    public static string Note(int format, string name)
    {
        using var zip = ZipFile.OpenRead(PathOf(FolderOf(format), Notes));
        using var text = new StreamReader(zip.GetEntry(name)!.Open());
        return text.ReadToEnd();
    }
}
