using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.SignalR;
using Operations.Server.Accounts;
using Operations.Server.Incidents;

namespace Operations.Server.Field.Briefs;

/// <summary>Tells a phone when its own brief has changed. The rest of the incident costs it no data and no battery.</summary>
[Needs(Right.Field)]
internal sealed class FieldHub(IncidentStore incidents, Briefer briefer, TimeProvider clock) : Hub
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(500);

    /// <summary>The brief's ETag: now, and after each change.</summary>
    public async IAsyncEnumerable<string> Watch([EnumeratorCancellation] CancellationToken cancel)
    {
        if (!Context.Items.TryAdd(nameof(Watch), true))
        {
            throw new HubException("A connection watches once.");
        }

        var phone = Phone.Of(Context.User);
        var ledger = (await incidents.GetAsync(phone.Incident, cancel)).Ledger;
        var (sequence, tag) = (0L, "");
        using var timer = new PeriodicTimer(Period, clock);
        do
        {
            if (ledger.Sequence != sequence)
            {
                var (situation, before) = (briefer.SituationOf(ledger, sequence == 0 ? default : Period / 2), tag);
                (sequence, tag) = (situation.Sequence, BriefRoute.Written(Briefer.For(phone, ledger, situation)).Tag);
                if (tag != before)
                {
                    yield return tag;
                }
            }
        } while (await timer.WaitForNextTickAsync(cancel));
    }
}
