using System.Collections.Immutable;
using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Incidents.Folding;

/// <summary>What the reports so far say of a road that is not open.</summary>
internal sealed record ShutRoad(RoadState State)
{
    private const int MostReports = 20;

    /// <summary>An overdue crew is never taken to be closer to the end than this, or a tenth of the estimate.</summary>
    private const double LeastSecondsLeft = 300;

    public string? Cause { get; init; }

    public string? Equipment { get; init; }

    public double EstimateSeconds { get; init; }

    public bool Guessed { get; init; } = true;

    /// <summary>Work before this is already counted in the estimate.</summary>
    public DateTimeOffset EstimatedAt { get; init; }

    /// <summary>By crews that have since stopped.</summary>
    public double WorkedSeconds { get; init; }

    public DateTimeOffset? EarliestStart { get; init; }

    public double DebrisCubicMetres { get; init; }

    public GeoPoint? At { get; init; }

    public double? Share { get; init; }

    public ImmutableArray<string> Reports { get; init; } = [];

    public ImmutableArray<RoadId> DistinctFrom { get; init; } = [];

    public int SecondsLeft(double workingSeconds)
    {
        var floor = Math.Min(EstimateSeconds, Math.Max(LeastSecondsLeft, EstimateSeconds / 10));
        return (int)Math.Round(Math.Max(floor, EstimateSeconds - WorkedSeconds - workingSeconds));
    }

    public ShutRoad Closed(RoadClosed report) => NamedBy(report) with { State = RoadState.Closed, Cause = report.Cause ?? Cause };

    /// <summary>Fields left out keep their values, so that a crew's new estimate does not drop the equipment that the job needs.</summary>
    public ShutRoad Blocked(RoadBlocked report, ClearingGuess guess, DateTimeOffset at)
    {
        var newCause = EstimatedAt == default || (report.Cause is not null && report.Cause != Cause);
        var blocked = NamedBy(report) with
        {
            State = RoadState.Blocked,
            Cause = report.Cause ?? Cause,
            Equipment =
                report.Equipment is null ? Equipment
                : string.IsNullOrWhiteSpace(report.Equipment) ? null
                : report.Equipment,
            EarliestStart = report.EarliestStart ?? (newCause && guess.WaitMinutes > 0 ? at.AddMinutes(guess.WaitMinutes) : EarliestStart),
            DebrisCubicMetres = report.DebrisCubicMetres / report.Roads.Count ?? DebrisCubicMetres,
        };
        if (report.ClearingMinutes is { } minutes)
        {
            return blocked with
            {
                EstimateSeconds = minutes * 60 / report.Roads.Count,
                Guessed = false,
                EstimatedAt = at,
                WorkedSeconds = 0,
            };
        }

        return Guessed && newCause
            ? blocked with
            {
                EstimateSeconds = guess.Minutes * 60,
                EstimatedAt = EstimatedAt == default ? at : EstimatedAt,
            }
            : blocked;
    }

    /// <summary>One blockage with the sources of both. An estimate beats a guess, and the longer beats the shorter.</summary>
    public ShutRoad MergedWith(ShutRoad other) =>
        ((!other.Guessed, other.SecondsLeft(0)).CompareTo((!Guessed, SecondsLeft(0))) > 0 ? other : this) with
        {
            At = At,
            Share = Share,
            DistinctFrom = DistinctFrom,
            Cause = Cause ?? other.Cause,
            Equipment = Equipment ?? other.Equipment,
            EarliestStart = Nullable.Compare(EarliestStart, other.EarliestStart) > 0 ? EarliestStart : other.EarliestStart,
            DebrisCubicMetres = Math.Max(DebrisCubicMetres, other.DebrisCubicMetres),
            Reports = [.. Reports.Union(other.Reports)],
        };

    private ShutRoad NamedBy(RoadEvent report) =>
        this with
        {
            At = report.At ?? At,
            Share = report.Share ?? Share,
            Reports = (Reports.Length < MostReports ? Reports : Reports.RemoveAt(1)).Add(report.Id),
        };
}
