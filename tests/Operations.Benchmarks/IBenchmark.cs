using System.CommandLine;

namespace Operations.Benchmarks;

/// <summary>A command that prints one table of the benchmark page as Markdown.</summary>
internal interface IBenchmark
{
    Command Build();
}
