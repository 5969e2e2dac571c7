using Operations.Formats;
using Operations.Formats.Placing;
using Operations.Incidents.Events;
using Operations.Server.Incidents;

namespace Operations.Server.Imports;

/// <summary>An uploaded file, read and tried against an incident, with nothing stored yet.</summary>
/// <param name="Answers">The user's and the remembered ones together.</param>
internal sealed record ImportDraft(
    LiveIncident Incident,
    ReportImport File,
    PlacedImport Placed,
    ImportUse Use,
    IReadOnlyDictionary<string, string> Answers,
    bool Remembered
)
{
    private readonly (string Source, List<IncidentEvent> Events) _named = ImportSources.Name(
        Incident.Ledger,
        $"import-{File.Fingerprint}",
        [.. Placed.Rows.Select(row => row.Event)]
    );

    public string Source => _named.Source;

    public IReadOnlyList<IncidentEvent> Events => _named.Events;

    public bool Dated => Events.Where(entry => entry.Undated != true).Select(entry => entry.ObservedAt).Distinct().Skip(1).Any();

    public string? Obstacle =>
        Placed.Obstacle
        ?? (Use == ImportUse.Timeline && !Dated ? "A timeline needs rows with different times, and this file has none." : null);

    public ImportPreview ToPreview(bool withMarks)
    {
        var seen = new HashSet<string>();
        var fresh = Placed
            .Rows.Where((_, index) => seen.Add(Events[index].Id) && Incident.Ledger.SequenceOf(Events[index].Id) is null)
            .ToList();
        return new ImportPreview(
            Source,
            File.Format,
            Obstacle,
            fresh.Where(row => row.Event is not ReportHeld).CountBy(row => row.Event.GetType().Name).ToDictionary(),
            Placed.Rows.Count - fresh.Count,
            [
                .. fresh
                    .Where(row => row.Event is ReportHeld)
                    .Select(row => new SkippedRow(row.Row, ((ReportHeld)row.Event).Reason, row.Table)),
            ],
            Placed.Skipped,
            Placed.Warnings,
            Placed.Questions,
            File.Tables,
            Remembered,
            Dated || File.Reports.Any(report => report.Periods.Count > 0),
            withMarks ? ImportMark.Of(Placed.Rows, Incident.Network) : []
        );
    }
}
