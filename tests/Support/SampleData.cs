namespace Operations.Tests.Support;

/// <summary>Public maps, reports and benchmark instances, which are not kept in the repository.</summary>
internal static class SampleData
{
    /// <summary>The path of a sample file or folder; skips the test when OPS_SAMPLE_DATA is not set.</summary>
    public static string PathOf(string relativePath)
    {
        var folder = Environment.GetEnvironmentVariable("OPS_SAMPLE_DATA");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "OPS_SAMPLE_DATA names no folder of sample data.");
        return Path.Combine(folder, relativePath);
    }
}
