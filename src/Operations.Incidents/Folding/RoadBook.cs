using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Incidents.Folding;

/// <summary>The state of the roads, and the debris beside them.</summary>
internal sealed class RoadBook(RoadNetwork network, RoadBook? from = null)
{
    private readonly Dictionary<RoadId, ShutRoad> _shut = from is null ? [] : new(from._shut);
    private readonly Dictionary<RoadId, double> _debris = from is null ? [] : new(from._debris);

    /// <summary>Null for an open road.</summary>
    public ShutRoad? this[RoadId road] => _shut.GetValueOrDefault(road);

    public bool IsOpen(RoadId road) => !_shut.ContainsKey(road);

    public bool IsBlocked(RoadId road) => this[road] is { State: RoadState.Blocked };

    public bool HasDebris(RoadId road) => _debris.ContainsKey(road);

    public void Apply(RoadEvent report, DateTimeOffset at)
    {
        var guess = ClearingGuess.For((report as RoadBlocked)?.Cause);
        foreach (var road in report.Roads)
        {
            switch (report)
            {
                case RoadBlocked blocked:
                    _shut[road] = (this[road] ?? new ShutRoad(RoadState.Blocked)).Blocked(blocked, guess, at);
                    break;
                case RoadClosed closed:
                    _shut[road] = (this[road] ?? new ShutRoad(RoadState.Closed)).Closed(closed);
                    break;
                case RoadCleared cleared:
                    _shut.Remove(road, out var was);
                    SetDebris(
                        road,
                        cleared.DebrisCubicMetres / report.Roads.Count ?? _debris.GetValueOrDefault(road) + (was?.DebrisCubicMetres ?? 0)
                    );
                    break;
            }
        }
    }

    public void Judge(DuplicateJudged verdict)
    {
        if (this[verdict.Keep] is not { State: RoadState.Blocked } keep || this[verdict.Other] is not { State: RoadState.Blocked } other)
        {
            return;
        }

        if (verdict.Same)
        {
            _shut.Remove(verdict.Other);
            _shut[verdict.Keep] = keep.MergedWith(other);
        }
        else
        {
            _shut[verdict.Keep] = keep with { DistinctFrom = keep.DistinctFrom.Add(verdict.Other) };
            _shut[verdict.Other] = other with { DistinctFrom = other.DistinctFrom.Add(verdict.Keep) };
        }
    }

    /// <summary>The work that a crew has done there since the last estimate, in seconds at work rate 1.</summary>
    public double WorkOf(Spell spell, DateTimeOffset until) =>
        this[spell.Road] is { State: RoadState.Blocked } blockage
            ? Math.Max(0, (until - (spell.Since > blockage.EstimatedAt ? spell.Since : blockage.EstimatedAt)).TotalSeconds) * spell.WorkRate
            : 0;

    public void Bank(Spell spell, DateTimeOffset until)
    {
        if (this[spell.Road] is { } blockage)
        {
            _shut[spell.Road] = blockage with { WorkedSeconds = blockage.WorkedSeconds + WorkOf(spell, until) };
        }
    }

    public void SetDebris(RoadId road, double cubicMetres)
    {
        if (cubicMetres > Quantities.Nothing)
        {
            _debris[road] = cubicMetres;
        }
        else
        {
            _debris.Remove(road);
        }
    }

    public void TakeDebris(RoadId road, double cubicMetres) => SetDebris(road, _debris.GetValueOrDefault(road) - cubicMetres);

    /// <summary>The end of a shut road that is on a spot's side of the blockage; null when that cannot be told.</summary>
    public NodeId? SideOf(RoadSpot spot, double apartMetres = 0) =>
        this[spot.Road]?.Share is { } blockage && Math.Abs(spot.Share - blockage) * network[spot.Road].LengthMetres > apartMetres
            ? spot.Share < blockage
                ? network[spot.Road].From
                : network[spot.Road].To
            : null;

    public List<RoadCondition> Conditions(IEnumerable<Spell> working, DateTimeOffset now)
    {
        var spells = working.ToLookup(spell => spell.Road);
        return [.. _shut.OrderBy(road => road.Key.Index).Select(road => ConditionOf(road.Key, road.Value, spells[road.Key], now))];
    }

    public List<DebrisPile> Piles() =>
        [
            .. _debris
                .Where(pile => IsOpen(pile.Key))
                .OrderBy(pile => pile.Key.Index)
                .Select(pile => new DebrisPile(
                    pile.Key,
                    Quantities.Rounded(pile.Value),
                    network[pile.Key].Name,
                    network.MiddleOf(pile.Key)
                )),
        ];

    private RoadCondition ConditionOf(RoadId road, ShutRoad shut, IEnumerable<Spell> spells, DateTimeOffset now)
    {
        var condition = new RoadCondition(road, shut.State)
        {
            Cause = shut.Cause,
            Name = network[road].Name,
            At = shut.At ?? network.MiddleOf(road),
            Reports = shut.Reports,
        };
        return shut.State == RoadState.Closed
            ? condition
            : condition with
            {
                ClearingSeconds = shut.SecondsLeft(spells.Sum(spell => WorkOf(spell, now))),
                Equipment = shut.Equipment,
                Guessed = shut.Guessed ? true : null,

                // A crew that is at work shows that the wait is over.
                EarliestStartSeconds =
                    shut.EarliestStart > now && !spells.Any(spell => spell.Since >= shut.EstimatedAt)
                        ? Seconds.Until(shut.EarliestStart.Value, now)
                        : null,
                DistinctFrom = shut.DistinctFrom.IsEmpty ? null : shut.DistinctFrom,
            };
    }
}

/// <summary>A crew's unbroken spell of work on a blockage.</summary>
internal sealed record Spell(RoadId Road, DateTimeOffset Since, double WorkRate);
