using System.Diagnostics;

namespace Operations.Cli.Database;

/// <summary>PostgreSQL refuses to run as root, so under root it runs as <c>nobody</c>.</summary>
internal static class PostgresAccount
{
    private const string Nobody = "65534";

    public static bool IsNeeded => OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess;

    /// <summary>How PostgreSQL's programs must name <paramref name="folder"/>: by a descriptor that root opened, as its parents may be closed to them.</summary>
    public static string Reach(string folder) => IsNeeded ? "/proc/self/fd/7" : folder;

    /// <summary>The command line that runs <paramref name="command"/> with the use of <paramref name="folder"/>.</summary>
    public static string[] Command(string folder, params string[] command) =>
        IsNeeded
            ? ["/bin/sh", "-c", $"""exec 7<"$0"; exec setpriv --reuid={Nobody} --regid={Nobody} --clear-groups "$@" """, folder, .. command]
            : command;

    public static void HandOver(string folder) => AsRoot("chown", "-R", $"{Nobody}:{Nobody}", folder);

    public static void LetRead(string parent, string folder)
    {
        AsRoot("chmod", "a+x", parent);
        AsRoot("chmod", "-R", "a+rX", folder);
    }

    private static void AsRoot(string program, params string[] arguments)
    {
        if (IsNeeded)
        {
            using var process = Process.Start(program, arguments);
            process.WaitForExit();
        }
    }
}
