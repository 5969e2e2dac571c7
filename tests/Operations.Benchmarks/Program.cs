using System.CommandLine;
using Operations.Benchmarks;

var root = new RootCommand("Measures the tables of docs/benchmarks.md.");
foreach (var type in typeof(IBenchmark).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark))))
{
    root.Subcommands.Add(((IBenchmark)Activator.CreateInstance(type)!).Build());
}

return await root.Parse(args).InvokeAsync();
