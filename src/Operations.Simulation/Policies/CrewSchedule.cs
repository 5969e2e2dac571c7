using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Roads.Graphs;

namespace Operations.Simulation.Policies;

internal enum CrewRule
{
    Nearest,
    PeoplePerHour,
}

/// <summary>
/// Crews' work by a rule of thumb, applied as a careful dispatcher would: only blockages on the quickest way to someone who is cut off
/// count, no two crews go for the same people, a crew finishes what it has set out for, and it knows its next job in advance.
/// </summary>
internal sealed class CrewSchedule(RoadNetwork network, Situation situation, CrewRule rule)
{
    private const int JobsAhead = 2;

    private readonly RoadCondition?[] _conditions = new RoadCondition?[network.RoadCount];
    private readonly Dictionary<RoadId, int> _opensAt = [];

    /// <summary>As they will be once the work given out so far is done.</summary>
    private readonly DisjointSets _parts = new(network.NodeCount);

    public IEnumerable<UnitPlan> Build()
    {
        foreach (var condition in situation.Roads)
        {
            _conditions[condition.Road.Index] = condition;
        }

        foreach (var road in network.RoadIds.Where(road => _conditions[road.Index] is null))
        {
            _parts.Join(network[road].From.Index, network[road].To.Index);
        }

        Crew[] crews = [.. situation.Units.Where(unit => unit.Role == UnitRole.Crew).Select(unit => new Crew(unit))];
        var free = crews.Where(crew => crew.Unit.InService).ToList();

        // One crew's way may lead through another's job, so go round until no more can resume.
        while (free.Exists(crew => crew.Jobs == 0 && TryResume(crew))) { }

        while (free.MinBy(crew => crew.FreeAt) is { } crew)
        {
            if (!TryChoose(crew) || crew.Jobs == JobsAhead)
            {
                free.Remove(crew);
            }
        }

        return crews.Select(crew => new UnitPlan(crew.Unit.Id, crew.Steps));
    }

    private bool TryResume(Crew crew)
    {
        if (!RoadId.TryParse(crew.Unit.Job?.Subject, out var job) || !IsUnclaimed(job) || Delay(crew, job, 0) == PathTree.Never)
        {
            return false;
        }

        var ways = new PathTree(
            network,
            crew.Node,
            (road, seconds) => IsUnclaimed(road) ? PathTree.Never : Delay(crew, road, seconds),
            node => node == network[job].From || node == network[job].To
        );
        if (ways.Goal is { } end)
        {
            Assign(crew, [.. ways.WayTo(end), new Leg(job, end, network[job].OtherEnd(end))]);
        }

        return ways.Goal is not null;
    }

    private bool TryChoose(Crew crew)
    {
        var depots = situation.Sites.Where(site => site.Kind == SiteKind.Depot).Select(site => site.Node).ToArray();

        // A trapped unit counts as one person, so that it is dug out when nobody else is waiting.
        var cutOff = situation
            .Sites.Select(site => (site.Node, site.People))
            .Concat(situation.Units.Select(unit => (unit.Node, People: 1)))
            .Where(place => place.People > 0 && !depots.Any(depot => PartOf(depot) == PartOf(place.Node)))
            .ToLookup(place => PartOf(place.Node));
        if (cutOff.Count == 0)
        {
            return false;
        }

        var ways = new PathTree(network, crew.Node, (road, seconds) => Delay(crew, road, seconds));
        var goals = cutOff.Contains(PartOf(crew.Node))
            ? depots
            : cutOff.Select(part => part.MinBy(place => ways.SecondsTo(place.Node)).Node);
        var best = goals
            .Where(ways.Reaches)
            .Select(ways.WayTo)
            .MinBy(way =>
                rule == CrewRule.Nearest
                    ? ways.SecondsTo(way.First(leg => IsUnclaimed(leg.Road)).From)
                    : (double)ways.SecondsTo(way.Last(leg => IsUnclaimed(leg.Road)).To) / PeopleAlong(way)
            );
        if (best is not null)
        {
            Assign(crew, best[..(best.FindIndex(leg => IsUnclaimed(leg.Road)) + 1)]);
        }

        return best is not null;

        int PeopleAlong(List<Leg> way) =>
            way.Where(leg => IsUnclaimed(leg.Road))
                .SelectMany(leg => new[] { PartOf(leg.From), PartOf(leg.To) })
                .Distinct()
                .Sum(part => cutOff[part].Sum(place => place.People));
    }

    /// <summary>The last leg of the way is the job.</summary>
    private void Assign(Crew crew, List<Leg> way)
    {
        foreach (var (road, from, to) in way)
        {
            var crossing = network[road].SecondsFrom(from) ?? network[road].SecondsFrom(to).GetValueOrDefault();
            var end = crew.FreeAt + Delay(crew, road, 0) + crossing;
            if (IsUnclaimed(road))
            {
                var start = end - crossing - _conditions[road.Index]!.ClearingSeconds.GetValueOrDefault();
                crew.Steps.Add(
                    new PlanStep(StepKind.Clear, start, end)
                    {
                        Road = road,
                        From = from,
                        To = to,
                    }
                );
                _opensAt[road] = end;
                _parts.Join(from.Index, to.Index);
            }
            else
            {
                crew.Steps.Add(
                    new PlanStep(StepKind.Drive, end - crossing, end)
                    {
                        Roads = [road],
                        From = from,
                        To = to,
                    }
                );
            }

            (crew.Node, crew.FreeAt) = (to, end);
        }

        crew.Jobs++;
    }

    /// <summary>The wait for another crew's opening, or else the crew's own work.</summary>
    private int Delay(Crew crew, RoadId road, int secondsFromFree) =>
        _conditions[road.Index] switch
        {
            null => 0,
            _ when _opensAt.TryGetValue(road, out var opensAt) => Math.Max(0, opensAt - crew.FreeAt - secondsFromFree),
            { ClearingSeconds: { } work } blocked when blocked.Equipment is null || crew.Unit.Equipment.Contains(blocked.Equipment) => work
                + Math.Max(0, blocked.EarliestStartSeconds.GetValueOrDefault() - crew.FreeAt - secondsFromFree),
            _ => PathTree.Never,
        };

    private bool IsUnclaimed(RoadId road) => _conditions[road.Index] is not null && !_opensAt.ContainsKey(road);

    private int PartOf(NodeId node) => _parts.Find(node.Index);

    private sealed class Crew(Unit unit)
    {
        public Unit Unit { get; } = unit;

        public NodeId Node { get; set; } = unit.Node;

        public int FreeAt { get; set; } = unit.AvailableSeconds;

        public int Jobs { get; set; }

        public List<PlanStep> Steps { get; } = [];
    }
}
