using Microsoft.Extensions.Logging;
using Operations.Server.Incidents;

namespace Operations.Server.Cluster;

/// <summary>Finds the events and plans that this node has not heard of: after a lost notification, or a commit whose answer was lost.</summary>
internal sealed class CatchUpWatch(IncidentHeads heads, IncidentNews news, ILogger<CatchUpWatch> log)
    : RepeatingService(TimeSpan.FromSeconds(1), log)
{
    protected override async Task RunRoundAsync(CancellationToken stopping)
    {
        foreach (var head in await heads.ListAsync(stopping))
        {
            news.Hear(head);
        }
    }
}
