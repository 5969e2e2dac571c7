namespace Operations.Server.Tests.Faults;

/// <summary>A deployment that the tests of one class take turns to harm. They use signals and /proc, so only Linux runs them.</summary>
public abstract class RealProcesses(int nodes) : IAsyncLifetime
{
    private Deployment? _deployment;

    internal Deployment Deployment
    {
        get
        {
            Assert.SkipWhen(_deployment is null, "Fault tests run on Linux only.");
            return _deployment;
        }
    }

    public async ValueTask InitializeAsync()
    {
        _deployment = OperatingSystem.IsLinux() ? new Deployment(nodes, _ => OpsProcess.Built) : null;
        await (_deployment?.StartAsync() ?? Task.CompletedTask);
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await (_deployment?.DisposeAsync() ?? ValueTask.CompletedTask);
    }

    /// <summary>Does the harm in mid-stream. Afterwards nothing may be lost, doubled or out of step, and planning must go on.</summary>
    internal static async Task SurviveAsync(Deployment deployment, Func<Task> harm)
    {
        await using var senders = new Senders(deployment.Nodes, deployment.Incidents, seed: 1);
        try
        {
            await senders.FlowAsync();
            await harm();
            await senders.FlowAsync();
            Assert.Empty(await Audit.FindingsAsync(deployment, senders));
        }
        catch
        {
            TestContext.Current.TestOutputHelper?.WriteLine(string.Join("\n\n", deployment.Nodes.Select(node => node.Log)));
            throw;
        }
    }
}

public sealed class OneServer() : RealProcesses(nodes: 1);

public sealed class TwoNodes() : RealProcesses(nodes: 2);
