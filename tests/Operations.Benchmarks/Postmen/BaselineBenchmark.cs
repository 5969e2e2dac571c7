using System.CommandLine;

namespace Operations.Benchmarks.Postmen;

internal sealed class BaselineBenchmark : IBenchmark
{
    public Command Build()
    {
        var flags = new SuiteFlags();
        var command = flags.CommandOf("postmen-baseline", "The search against the classical construction and OR-Tools' routing solver.");
        command.SetAction(parsed =>
        {
            Console.WriteLine("| Instance | Published best | Construction | OR-Tools | This search |\n|---|---|---|---|---|");
            foreach (var instance in flags.Cases(parsed))
            {
                var constructed = instance.Start(flags.Options(parsed));
                var baseline = RoutingBaseline.Solve(constructed, TimeSpan.FromSeconds(flags.Seconds(parsed)));
                var searched = instance.Start(flags.Options(parsed)).Finish();
                Console.WriteLine(
                    $"| {instance.Name} | {instance.Best} | {constructed.Best.Objective} | {(object?)baseline ?? "no plan"} | {searched.Objective} |"
                );
            }
        });
        return command;
    }
}
