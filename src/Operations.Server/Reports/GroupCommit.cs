using System.Diagnostics;
using Microsoft.AspNetCore.Http;
using Operations.Server.Incidents;
using Operations.Server.Monitoring;
using Operations.Server.Storage;

namespace Operations.Server.Reports;

/// <summary>
/// Writes one incident's events. Whatever arrives during a commit goes into the next one, so that many senders share one flush
/// to the disk and a single sender waits for nobody.
/// </summary>
internal sealed class GroupCommit(IncidentLog log, Telemetry telemetry, bool clustered)
{
    private const int MostEventsWaiting = 200_000;
    private const int MostEventsInCommit = 2_000;
    private const int MostAttempts = 2;

    /// <summary>An outage that shows sooner may be no more than a stale connection.</summary>
    private static readonly TimeSpan QuickFailure = TimeSpan.FromSeconds(1);

    private readonly Queue<Submission> _waiting = new();
    private int _eventsWaiting;
    private bool _writing;

    public Task<ReportsAnswer> SubmitAsync(Submission submission)
    {
        lock (_waiting)
        {
            if (_eventsWaiting >= MostEventsWaiting)
            {
                throw new RefusedException(
                    StatusCodes.Status429TooManyRequests,
                    "Too many reports are waiting for the disk. Send these again."
                );
            }

            _waiting.Enqueue(submission);
            _eventsWaiting += submission.Events.Count;
            if (!_writing)
            {
                _writing = true;
                ThreadPool.UnsafeQueueUserWorkItem(static commits => _ = commits.WriteAllAsync(), this, preferLocal: true);
            }
        }

        return submission.Answer.Task;
    }

    private async Task WriteAllAsync()
    {
        while (TakeBatch() is { Count: > 0 } batch)
        {
            await CommitAsync(batch);
        }
    }

    /// <summary>A submission is never split, and one with a check goes first, where the ledger holds all that came before it.</summary>
    private List<Submission> TakeBatch()
    {
        lock (_waiting)
        {
            var (batch, events) = (new List<Submission>(), 0);
            while (events < MostEventsInCommit && _waiting.TryPeek(out var next) && (batch.Count == 0 || next.Conflict is null))
            {
                batch.Add(_waiting.Dequeue());
                events += next.Events.Count;
            }

            _eventsWaiting -= events;
            _writing = batch.Count > 0;
            return batch;
        }
    }

    private async Task CommitAsync(List<Submission> submissions, int attempt = 1)
    {
        var startedAt = Stopwatch.GetTimestamp();
        try
        {
            using var span = Telemetry.Spans.StartActivity("commit")?.SetTag("ops.submissions", submissions.Count);
            var batch = new CommitBatch(submissions, log.Ledger);
            await log.AppendAsync(batch.Decide, exclusively: clustered || attempt > 1 || submissions[0].Conflict is not null);
            batch.Acknowledge();
            telemetry.Committed(batch.Results, Stopwatch.GetElapsedTime(startedAt));
        }
        catch (Exception error)
            when (attempt < MostAttempts && (!DatabaseFaults.IsOutage(error) || Stopwatch.GetElapsedTime(startedAt) < QuickFailure))
        {
            await CommitAsync(submissions, attempt + 1);
        }
        catch (Exception error) when (!DatabaseFaults.IsOutage(error) && submissions.Count > 1)
        {
            // One caller's bad value must not fail the others.
            foreach (var submission in submissions)
            {
                await CommitAsync([submission]);
            }
        }
        catch (Exception error)
        {
            submissions.ForEach(submission => submission.Answer.TrySetException(error));
        }
    }
}
