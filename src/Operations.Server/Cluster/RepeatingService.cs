using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Operations.Server.Storage;

namespace Operations.Server.Cluster;

/// <summary>Does one round of work after another until the server stops, and outlasts their failures.</summary>
internal abstract class RepeatingService(TimeSpan pause, ILogger log) : BackgroundService
{
    /// <summary>Rounds that have ended well since the last failure; null while there has been none.</summary>
    protected int? RoundsSinceFailure { get; private set; }

    protected abstract Task RunRoundAsync(CancellationToken stopping);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await RunRoundAsync(stoppingToken);
                RoundsSinceFailure++;
            }
            catch (Exception error)
            {
                // One line for an outage, however long it lasts.
                if (RoundsSinceFailure != 0 && !stoppingToken.IsCancellationRequested)
                {
                    log.LogFault(error, GetType().Name);
                }

                RoundsSinceFailure = 0;
            }

            await Task.Delay(pause, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
