using Operations.Incidents.Events;

namespace Operations.Incidents.Ledger;

/// <summary>
/// Which events of a log are undone. It depends on the set of events alone, so a retraction may arrive before its report.
/// </summary>
internal sealed class Retractions
{
    /// <summary>Ids of reports, and names of sources.</summary>
    private readonly HashSet<string> _retracted = [];
    private readonly HashSet<string> _replaced = [];

    public Retractions(IReadOnlyList<IncidentEvent> events)
    {
        Retract([.. events.OfType<ReportRetracted>()]);
        Replace([.. events.Where(entry => entry.Replaces is not null || entry is ReportHeld).DistinctBy(entry => entry.Id)]);
    }

    public static bool AreChangedBy(IncidentEvent entry) => entry is ReportRetracted || entry.Replaces is not null;

    public bool Undo(IncidentEvent entry) =>
        entry is not (IncidentOpened or IncidentChanged)
        && (IsRetracted(entry) || (entry is not ReportRetracted && _replaced.Contains(entry.Id)));

    /// <summary>The names by which a retraction can itself be retracted.</summary>
    private static string[] NamesOf(ReportRetracted retraction) =>
        retraction.Source is { } source && source != retraction.Report ? [retraction.Id, source] : [retraction.Id];

    private bool IsRetracted(IncidentEvent entry) =>
        _retracted.Contains(entry.Id) || (entry.Source is { } source && _retracted.Contains(source));

    /// <summary>A retraction stands once all those against it have fallen. Retractions that go round in a circle undo nothing.</summary>
    private void Retract(List<ReportRetracted> retractions)
    {
        var against = retractions.CountBy(retraction => retraction.Report).ToDictionary();
        var named = retractions
            .SelectMany(NamesOf, (retraction, name) => (retraction, name))
            .ToLookup(pair => pair.name, pair => pair.retraction);
        bool Stands(ReportRetracted retraction) => NamesOf(retraction).All(name => against.GetValueOrDefault(name) == 0);

        var standing = new Queue<ReportRetracted>(retractions.Where(Stands));
        var fallen = new HashSet<string>();
        while (standing.TryDequeue(out var next))
        {
            foreach (var undone in _retracted.Add(next.Report) ? named[next.Report] : [])
            {
                if (fallen.Add(undone.Id) && --against[undone.Report] == 0)
                {
                    named[undone.Report].Where(Stands).ToList().ForEach(standing.Enqueue);
                }
            }
        }
    }

    /// <summary>A correction undoes the whole chain of versions before it. One that is itself held leaves a report in force.</summary>
    private void Replace(List<IncidentEvent> versions)
    {
        var byId = versions.ToDictionary(entry => entry.Id);
        var corrections = versions.Where(entry => entry.Replaces is not null && !IsRetracted(entry)).ToLookup(entry => entry is ReportHeld);
        foreach (var correction in corrections[false])
        {
            var earlier = correction.Replaces;
            while (earlier is not null && _replaced.Add(earlier))
            {
                earlier = byId.GetValueOrDefault(earlier)?.Replaces;
            }
        }

        _replaced.UnionWith(
            corrections[true].Select(held => held.Replaces!).Where(earlier => byId.GetValueOrDefault(earlier) is ReportHeld)
        );
    }
}
