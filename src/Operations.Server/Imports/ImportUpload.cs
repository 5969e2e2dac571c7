using Marten;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Operations.Formats;
using Operations.Formats.Placing;
using Operations.Roads;
using Operations.Server.Accounts;
using Operations.Server.Incidents;

namespace Operations.Server.Imports;

/// <param name="Name">The file's name.</param>
/// <param name="Answer">Any number of <c>KEY=VALUE</c>.</param>
/// <param name="Timeline">Play the reports by their times, in place of taking them all at once.</param>
internal sealed record ImportRequest(string Id, string? Name, [FromQuery] string[]? Answer, bool? Timeline, HttpContext Context);

/// <summary>Reads uploaded files of reports, two at a time and off the threads that take reports from the field.</summary>
internal sealed class ImportUpload(IncidentStore incidents, IDocumentStore store, TimeProvider clock) : IDisposable
{
    private const int BytesKeptInMemory = 4 << 20;

    /// <summary>
    /// What follows from a table's layout. The spelling of its dates and numbers follows from who saved it, and is not remembered.
    /// </summary>
    private static readonly string[] RememberedKeys = ["column", "rows", "siteKind", "role", "clearing", "capacity", "priority", "open"];

    private readonly SemaphoreSlim _turn = new(2);

    public static IEnumerable<RememberedMapping> MappingsOf(ImportDraft draft)
    {
        var answers = draft
            .Answers.Where(answer => RememberedKeys.Contains(answer.Key.Split(':')[0], StringComparer.OrdinalIgnoreCase))
            .ToDictionary();
        return answers.Count == 0
            ? []
            : draft
                .File.Tables.Where(table => table.Columns.Count > 0)
                .Select(table => new RememberedMapping(table.Signature, answers))
                .DistinctBy(mapping => mapping.Id);
    }

    public async Task<ImportDraft> ReadAsync(ImportRequest request)
    {
        var name =
            request.Name is { Length: > 0 and <= 255 } given && !given.Any(char.IsControl)
                ? given
                : throw new BadInputException("Give the file's name as ?name=, in at most 255 printable characters.");
        var (answers, cancellation) = (Answers.Parse(request.Answer ?? []), request.Context.RequestAborted);
        var incident = await incidents.GetAsync(request.Id, cancellation);
        await using var body = new FileBufferingReadStream(request.Context.Request.Body, BytesKeptInMemory);
        await body.DrainAsync(cancellation);

        Task<ReportImport> ReadFileAsync() =>
            InTurnAsync(
                () =>
                {
                    body.Position = 0;
                    return ReportReader.Read(body, name, answers, incident.Ledger.Settings.TimeZone);
                },
                cancellation
            );

        var file = await ReadFileAsync();
        var remembered = await RecallAsync(file, answers, cancellation);
        file = remembered ? await ReadFileAsync() : file;
        var use = request.Timeline == true ? ImportUse.Timeline : ImportUse.Reports;
        var placer = new ImportPlacer(incident.Ledger, Caller.Of(request.Context.User).Name, clock.GetUtcNow());
        return await InTurnAsync(
            () => new ImportDraft(incident, file, placer.Place(file, use, answers), use, answers, remembered),
            cancellation
        );
    }

    public async Task<T> InTurnAsync<T>(Func<T> work, CancellationToken cancellation)
    {
        await _turn.WaitAsync(cancellation);
        try
        {
            return await Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        finally
        {
            _turn.Release();
        }
    }

    public void Dispose() => _turn.Dispose();

    // A remembered column gives way where the user now maps another to the same field.
    private async Task<bool> RecallAsync(ReportImport file, Dictionary<string, string> answers, CancellationToken cancellation)
    {
        static bool IsColumn(KeyValuePair<string, string> answer) =>
            answer.Key.StartsWith("column:", StringComparison.OrdinalIgnoreCase) && answer.Value != "ignore";

        await using var session = store.QuerySession();
        var mappings = await session.LoadManyAsync<RememberedMapping>(cancellation, file.Tables.Select(table => table.Signature));
        var taken = answers.Where(IsColumn).Select(answer => answer.Value).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var given = answers.Count;
        var recalled = mappings.SelectMany(mapping => mapping.Answers).Where(answer => !(IsColumn(answer) && taken.Contains(answer.Value)));
        foreach (var (key, value) in recalled)
        {
            answers.TryAdd(key, value);
        }

        return answers.Count > given;
    }
}
