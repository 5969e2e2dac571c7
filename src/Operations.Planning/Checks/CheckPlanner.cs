using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Scenes;
using Operations.Planning.Searching;

namespace Operations.Planning.Checks;

/// <summary>
/// Uses the time that trucks and scouts have to spare to confirm the way to sites that only seem linked. A blockage that nobody has
/// reported keeps people waiting for hours, while crews work on lesser ones.
/// </summary>
internal sealed class CheckPlanner
{
    private const int MostChecksAhead = 6;
    private const int LatestStartSeconds = 3600;

    /// <summary>Sites cut off unbeknown, for each blockage that is reported.</summary>
    private const double HiddenPerReported = 0.25;

    /// <summary>The people at risk that an hour of checking must cover.</summary>
    private const double LeastPeopleAnHour = 200;

    /// <summary>A check costs attention as well as driving, however near the site is.</summary>
    private const double OverheadSeconds = 120;

    /// <summary>When the best few sites are too far for a truck's deliveries, the rest are left to other units.</summary>
    private const int MostAttempts = 3;

    private readonly Scene _scene;

    /// <summary>By site that nobody is sent to yet, its people × the chance that they are cut off.</summary>
    private readonly Dictionary<string, double> _atRisk;

    /// <param name="busy">The scouts that have a sweep to drive.</param>
    public CheckPlanner(Workshop shop, Draft draft, IReadOnlySet<string> busy)
    {
        _scene = shop.Scene;
        var inhabited = _scene.Situation.Sites.Count(site => site.People > 0);
        _atRisk = _scene
            .Situation.Unconfirmed.Where(doubt => _scene.HasDepot[_scene.SpotOf(doubt.Site).Area])
            .ToDictionary(
                doubt => doubt.Site,
                doubt => _scene.PeopleOf(_scene.Sites[doubt.Site]) * (1 - Math.Exp(-HiddenPerReported * doubt.Blockages / inhabited))
            );
        Rounds =
        [
            .. _scene.Scouts.Where(scout => !busy.Contains(scout.Unit.Id)).Select(scout => new CheckRound(shop, draft, scout)),
            .. _scene.Trucks.Select(truck => new CheckRound(shop, draft, truck)),
        ];
    }

    /// <summary>One for every truck and free scout, most of them empty.</summary>
    public IReadOnlyList<CheckRound> Rounds { get; }

    public void Keep(Sketch earlier)
    {
        foreach (var round in Rounds)
        {
            if (round.Vehicle.Unit.Job is { Kind: JobKind.Check } accepted)
            {
                TryAdd(round, accepted.Subject);
            }
        }

        foreach (var round in Rounds)
        {
            foreach (var site in earlier.Checks[round.Vehicle.Unit.Id])
            {
                TryAdd(round, site);
            }
        }
    }

    /// <summary>The unit that is free first goes to the site with the most people at risk for the time that it takes.</summary>
    public void TopUp()
    {
        var open = Rounds.ToList();
        while (_atRisk.Count > 0 && open.MinBy(round => round.End) is { } round)
        {
            var best = _atRisk
                .Select(site => (Id: site.Key, PeopleAnHour: site.Value * 3600 / (round.SecondsTo(site.Key) + OverheadSeconds)))
                .Where(site => site.PeopleAnHour >= LeastPeopleAnHour && !IsForbidden(round.Vehicle.Unit, site.Id))
                .OrderByDescending(site => site.PeopleAnHour)
                .Take(MostAttempts);
            if (round.Checks.Count >= MostChecksAhead || round.End >= LatestStartSeconds || !best.Any(site => TryAdd(round, site.Id)))
            {
                open.Remove(round);
            }
        }
    }

    private bool IsForbidden(Unit unit, string site) =>
        _scene.Situation.Overrides.Any(decision => decision.Forbids(unit.Id, Job.Check(site)));

    private bool TryAdd(CheckRound round, string site) =>
        _atRisk.ContainsKey(site) && !IsForbidden(round.Vehicle.Unit, site) && round.TryAdd(site) && _atRisk.Remove(site);
}
