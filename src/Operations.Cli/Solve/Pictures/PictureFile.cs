using Operations.Roads;

namespace Operations.Cli.Solve.Pictures;

internal static class PictureFile
{
    /// <summary>Refuses a path before the search, rather than after a long one.</summary>
    public static void CheckPath(string path)
    {
        if (!path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException($"--picture writes SVG, so its file must end in .svg, unlike '{path}'.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw new BadInputException($"Cannot write {path}: its folder does not exist.");
        }
    }

    public static void Write(string path, Sketch sketch, string title)
    {
        try
        {
            new SvgDrawing(sketch).Draw(title).Save(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"Cannot write {path}: {fault.Message}", fault);
        }
    }
}
