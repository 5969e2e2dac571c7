using System.CommandLine;
using Operations.Server.Tests.Faults;

namespace Operations.Benchmarks.Serving;

/// <summary>Which build of the server is measured.</summary>
internal sealed class OpsFlag : Option<FileInfo>
{
    public OpsFlag()
        : base("--ops")
    {
        Description = "A published ops. By default the build beside this program, which is not precompiled and starts more slowly.";
        this.AcceptExistingOnly();
    }

    public string[] CommandIn(ParseResult parsed) => parsed.GetValue(this) is { } file ? [file.FullName] : OpsProcess.Built;
}
