using System.Runtime.InteropServices;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Solvers.Postmen.Graphs;

namespace Operations.Planning.Sweeps;

/// <summary>Fits the scouts' last tours to a situation: what is still to survey, by whom it may be, and what nobody can do.</summary>
internal sealed class SweepScene
{
    private readonly OpenRegions _regions;
    private readonly Dictionary<int, List<RoadId>> _roadsIn = [];
    private readonly Dictionary<string, int> _regionOfScout;

    // By road, true while it is asked for and in no tour yet.
    private readonly bool[] _free;

    /// <param name="situation">What is known.</param>
    /// <param name="regions">Its open roads.</param>
    /// <param name="search">A search on those.</param>
    /// <param name="tours">By scout, the tour that it had.</param>
    /// <param name="keepFirstSteps">Whether each scout's next step is part of its head.</param>
    public SweepScene(
        Situation situation,
        OpenRegions regions,
        PathSearch search,
        Dictionary<string, List<Pass>> tours,
        bool keepFirstSteps
    )
    {
        (_regions, _free) = (regions, new bool[regions.Graph.Edges.Length]);
        foreach (var road in situation.Coverage.ToSurvey.Where(road => !regions.Graph.Shut[road.Index]))
        {
            _free[road.Index] = true;
            (CollectionsMarshal.GetValueRefOrAddDefault(_roadsIn, regions.RegionOf(road), out _) ??= []).Add(road);
        }

        var asked = (bool[])_free.Clone();
        var units = situation.Units.Where(unit => unit.Role == UnitRole.Scout && unit.InService).ToList();
        HasScouts = units.Count > 0;
        _regionOfScout = units.ToDictionary(unit => unit.Id, unit => NearestRegionWithWork(unit.Node.Index, search));
        Rules = new JobRules(situation, JobKind.Survey, IsOpenTo);
        var teams = units.GroupBy(unit => _regionOfScout[unit.Id]).Where(team => team.Key != OpenRegions.None).ToList();
        Unreached = [.. _roadsIn.Where(region => !teams.Exists(team => team.Key == region.Key)).SelectMany(region => region.Value)];
        foreach (var team in teams)
        {
            var roads = _roadsIn[team.Key];
            foreach (
                var road in Rules.Named.Where(road => IsOpenTo(team.First().Id, road) && !team.Any(unit => Rules.Allows(unit.Id, road)))
            )
            {
                _free[road.Index] = false;
                Forbidden.Add(road);
            }

            var scouts = team.Select(unit => new Scout(
                    unit,
                    HeadOf(unit, tours.GetValueOrDefault(unit.Id, []), keepFirstSteps, search),
                    []
                ))
                .ToArray();
            Areas.Add(new SweepArea(regions.Graph, Rules, asked, scouts, roads.FindAll(road => _free[road.Index])));
            foreach (var scout in scouts)
            {
                scout.Rest.AddRange(Claim(scout.Unit, tours.GetValueOrDefault(scout.Unit.Id, [])));
            }
        }
    }

    public JobRules Rules { get; }

    public bool HasScouts { get; }

    public List<SweepArea> Areas { get; } = [];

    /// <summary>The roads that no scout can get to, or that it could not get back from.</summary>
    public List<RoadId> Unreached { get; }

    public List<RoadId> Forbidden { get; } = [];

    private bool IsOpenTo(string scout, RoadId road) =>
        (uint)road.Index < _free.Length
        && _free[road.Index]
        && _regionOfScout.TryGetValue(scout, out var region)
        && region != OpenRegions.None
        && region == _regions.RegionOf(road);

    private int NearestRegionWithWork(int node, PathSearch search)
    {
        search.Start(node);
        while (search.TrySettle(out var reached))
        {
            if (_roadsIn.ContainsKey(_regions.RegionOf(reached)))
            {
                return _regions.RegionOf(reached);
            }
        }

        return OpenRegions.None;
    }

    /// <summary>Takes the passes that are still to do and that the unit may do.</summary>
    private List<Pass> Claim(Unit unit, IEnumerable<Pass> passes)
    {
        List<Pass> claimed = [];
        var (region, beginsStep) = (_regionOfScout[unit.Id], false);
        foreach (var pass in passes)
        {
            beginsStep |= pass.BeginsStep;
            if (_free[pass.Road.Index] && _regions.RegionOf(pass.Road) == region && Rules.Allows(unit.Id, pass.Road))
            {
                _free[pass.Road.Index] = false;
                claimed.Add(pass with { BeginsStep = beginsStep });
                beginsStep = false;
            }
        }

        return claimed;
    }

    private List<Pass> HeadOf(Unit unit, List<Pass> tour, bool keepFirstStep, PathSearch search)
    {
        List<Pass> head = [];
        foreach (var road in Rules.PinsOf(unit.Id))
        {
            var position = tour.FindIndex(pass => pass.Road == road);
            var node = head.Count == 0 ? unit.Node.Index : head[^1].EndIn(_regions.Graph);
            head.AddRange(Claim(unit, position < 0 ? [Entered(road, node, search)] : StepFrom(tour, position)));
        }

        if (head.Count == 0 && keepFirstStep && tour.FindIndex(pass => IsOpenTo(unit.Id, pass.Road)) is >= 0 and var first)
        {
            head.AddRange(Claim(unit, StepFrom(tour, first)));
        }

        return head;
    }

    private IEnumerable<Pass> StepFrom(List<Pass> tour, int position) =>
        tour.Skip(position + 1)
            .TakeWhile(pass => !pass.BeginsStep && !Rules.Named.Contains(pass.Road))
            .Take(SweepSteps.MostRoads)
            .Prepend(tour[position] with { BeginsStep = true });

    private Pass Entered(RoadId road, int node, PathSearch search)
    {
        var edge = _regions.Graph.Edges[road.Index];
        var reversed =
            edge.Cost < 0
            || (edge.BackCost >= 0 && search.Distance(node, edge.To) + edge.BackCost < search.Distance(node, edge.From) + edge.Cost);
        return new Pass(road, reversed, BeginsStep: true);
    }
}
