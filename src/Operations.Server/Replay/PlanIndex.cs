using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Npgsql;
using Operations.Planning.Plans;
using Operations.Server.Plans;
using Operations.Server.Storage;

namespace Operations.Server.Replay;

internal sealed record PlanMark(int Version, long BasedOnSequence, DateTimeOffset StoredAt, bool Settled);

/// <summary>Which plan stood when. It is kept in memory and only ever extended, so that a seek does not scan the table of plans.</summary>
internal sealed class PlanIndex(NpgsqlDataSource database)
{
    private readonly ConcurrentDictionary<string, ImmutableList<PlanMark>> _marks = new();

    /// <summary>The plan that the planner came to after an event: the first settled one, or else the last before the next event.</summary>
    public static PlanMark? After(ImmutableList<PlanMark> marks, long sequence)
    {
        var count = CountWhile(marks, mark => mark.BasedOnSequence <= sequence);
        var first = count == 0 ? 0 : CountWhile(marks, mark => mark.BasedOnSequence < marks[count - 1].BasedOnSequence);
        return count == 0 ? null : marks.GetRange(first, count - first).Find(mark => mark.Settled) ?? marks[count - 1];
    }

    /// <summary>The plan that was on the screens at a time of the wall clock.</summary>
    public static PlanMark? Shown(ImmutableList<PlanMark> marks, long sequence, DateTimeOffset at) =>
        CountWhile(marks, mark => mark.BasedOnSequence <= sequence && mark.StoredAt <= at) is > 0 and var count ? marks[count - 1] : null;

    /// <summary>In order of version.</summary>
    public async Task<ImmutableList<PlanMark>> OfAsync(string incident, CancellationToken cancel)
    {
        var known = _marks.GetValueOrDefault(incident, []);
        var fresh = await database
            .CreateCommand(
                $"select version, based_on, stored_at, settled from {PlanRows.Table} where incident = $1 and version > $2 order by version"
            )
            .With(incident, known.IsEmpty ? 0 : known[^1].Version)
            .ListAsync(
                row => new PlanMark(row.GetInt32(0), row.GetInt64(1), row.GetFieldValue<DateTimeOffset>(2), row.GetBoolean(3)),
                cancel
            );
        return _marks[incident] = known.AddRange(fresh);
    }

    /// <summary>Some plans in rising order, each built on the one before.</summary>
    public async IAsyncEnumerable<Plan> ReadAsync(
        string incident,
        IEnumerable<PlanMark> marks,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        StoredPlan? stored = null;
        foreach (var mark in marks)
        {
            stored = await PlanRows.ReadUpToAsync(database, incident, mark.Version, stored, cancel);
            yield return stored!.Plan;
        }
    }

    private static int CountWhile(ImmutableList<PlanMark> marks, Func<PlanMark, bool> holds) =>
        ~marks.BinarySearch(
            null!,
            Comparer<PlanMark>.Create((first, second) => first is null ? (holds(second) ? 1 : -1) : (holds(first) ? -1 : 1))
        );
}
