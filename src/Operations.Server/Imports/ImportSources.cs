using Operations.Incidents.Events;
using Operations.Incidents.Ledger;

namespace Operations.Server.Imports;

/// <summary>An import's name in the log. A file that was undone and comes again needs a new one, since the old stays retracted.</summary>
internal static class ImportSources
{
    public static HashSet<string> Retracted(IncidentLedger ledger)
    {
        var sequence = ledger.Sequence;
        return
        [
            .. ledger
                .Through(sequence)
                .OfType<ReportRetracted>()
                .Where(entry => !ledger.IsRetracted(entry.Id, sequence))
                .Select(entry => entry.Report),
        ];
    }

    public static (string Source, List<IncidentEvent> Events) Name(IncidentLedger ledger, string stem, IReadOnlyList<IncidentEvent> events)
    {
        var retracted = Retracted(ledger);
        var suffix = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(round => round == 1 ? "" : $"-again{round}")
            .First(suffix => !retracted.Contains(stem + suffix));
        var own = events.Select(entry => entry.Id).ToHashSet();
        string? Renamed(string? id) => id is not null && own.Contains(id) ? id + suffix : id;

        var renamed = events
            .Select(entry => entry is ReportRetracted undo ? undo with { Report = Renamed(undo.Report)! } : entry)
            .Select(entry => entry with { Id = entry.Id + suffix, Replaces = Renamed(entry.Replaces), Source = stem + suffix });
        return (stem + suffix, [.. renamed]);
    }
}
