using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using Operations.Roads;

namespace Operations.Formats.Tests;

internal static class Read
{
    public static ReportImport Reports(string text, params string[] answers) => Reports(Encoding.UTF8.GetBytes(text), answers);

    public static ReportImport Reports(byte[] bytes, params string[] answers) =>
        ReportReader.Read(new MemoryStream(bytes), "file", Answers.Parse(answers));

    public static ReportImport Sample(string path)
    {
        using var file = File.OpenRead(SampleData.PathOf(path));
        return ReportReader.Read(file, Path.GetFileName(path));
    }

    public static NetworkImport Network(string text, NetworkOptions? options = null) => Network(Encoding.UTF8.GetBytes(text), options);

    public static NetworkImport Network(byte[] bytes, NetworkOptions? options = null) =>
        NetworkReader.Read(new MemoryStream(bytes), "file", options);

    /// <summary>The one report of a file that raises no question.</summary>
    public static JsonObject Only(this ReportImport import)
    {
        Assert.Null(import.Obstacle);
        Assert.Empty(import.Skipped);
        return Assert.Single(import.Reports).Json;
    }

    public static string[] Values(this ReportImport import, string field) => [.. import.Reports.Select(report => $"{report.Json[field]}")];

    public static Road[] Roads(this NetworkImport import) => [.. import.Network.RoadIds.Select(road => import.Network[road])];

    public static void Refuses(Func<object> read, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(read).Message, StringComparison.Ordinal);

    public static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    public static byte[] Gzip(byte[] content)
    {
        var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionLevel.Optimal))
        {
            gzip.Write(content);
        }

        return bytes.ToArray();
    }

    public static Encoding Page(int page) => CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
}
