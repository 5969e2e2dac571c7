using Operations.Roads;
using Operations.Solvers.Postmen.Construction;
using Operations.Solvers.Postmen.Improvement;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Planning.Sweeps;

/// <summary>Better tours by scout, with their legs found already.</summary>
internal sealed record SweepProposal(Dictionary<string, List<Pass>> Tours, LegBook Legs);

/// <summary>Searches for better tours. It changes nothing that it is given, so it can run beside a repair.</summary>
internal static class SweepSearch
{
    private const int LeastGainSeconds = 60;
    private const double LeastGainShare = 0.03;
    private const double UnevenShare = 1.1;
    private const int MostRounds = 3;

    // The rest is for writing the tours out.
    private const double SearchShare = 0.9;

    /// <summary>Null when no area gains enough to change its scouts' orders. At a price of 0, any gain is enough.</summary>
    public static SweepProposal? Run(IReadOnlyList<SweepArea> areas, double changePrice, long seed, Budget budget)
    {
        var legs = new LegBook(areas[0].Graph);
        var (tours, changed, roadsLeft) = (new Dictionary<string, List<Pass>>(), false, areas.Sum(area => area.Roads.Count));
        foreach (var area in areas.OrderBy(area => area.Roads.Count))
        {
            var better =
                area.Roads.Count == 0
                    ? null
                    : Improve(area, legs, changePrice, seed, budget.Portion(SearchShare * area.Roads.Count / roadsLeft));
            foreach (var scout in (better ?? area).Scouts)
            {
                tours[scout.Unit.Id] = new SweepSteps(scout, area, (from, to) => legs.Between(from, to)).Tour;
            }

            changed |= better is not null;
            roadsLeft -= area.Roads.Count;
        }

        return changed ? new SweepProposal(tours, legs) : null;
    }

    private static SweepArea? Improve(SweepArea area, LegBook legs, double changePrice, long seed, Budget budget)
    {
        var problem = area.ToProblem(legs.Search.Distance);
        var present = area.UnplacedCount == 0 ? Measure(area.ToOrders()) : null;
        var before = present is null ? default : problem.Score(present);
        var best = new Incumbent(problem, present ?? Construct());
        if (present is not null && (changePrice == 0 || before.Longest * area.Scouts.Length > UnevenShare * before.Total))
        {
            best.Offer(Construct());
        }

        new TourSearch(problem, best, seed).Run(budget, mostRounds: MostRounds);
        if (
            present is not null
            && before.Objective - best.Objective <= changePrice * Math.Max(LeastGainSeconds, LeastGainShare * before.Longest)
        )
        {
            return null;
        }

        var improved = area.With(best.Tours.Select(tour => tour.Visits), []);
        return improved with { Scouts = Array.ConvertAll(improved.Scouts, scout => SurveyingAtFirstPass(scout, area, legs)) };

        Tour[] Construct() => Measure(Adoption.Complete(problem, TourSplit.Build(problem).Select(tour => tour.Visits), legs.Search));

        Tour[] Measure(List<Visit>[] orders) =>
            [.. orders.Zip(problem.Vehicles, (order, vehicle) => Tour.Measure(problem.Services, vehicle, order, legs.Search.Distance))];
    }

    /// <summary>A road that a tour drives twice is surveyed the first time: the news comes sooner, and the way back is known to be open.</summary>
    private static Scout SurveyingAtFirstPass(Scout scout, SweepArea area, LegBook legs)
    {
        var toDo = scout.Rest.Select(pass => pass.Road).ToHashSet();
        var node = scout.Head.Count == 0 ? scout.Unit.Node.Index : scout.Head[^1].EndIn(area.Graph);
        List<Pass> rest = [];
        foreach (var pass in scout.Rest)
        {
            if (node != pass.StartIn(area.Graph))
            {
                Array.ForEach(legs.Between(node, pass.StartIn(area.Graph)).Roads, Drive);
            }

            Drive(pass.Road);
        }

        return scout with
        {
            Rest = rest,
        };

        void Drive(RoadId road)
        {
            var pass = new Pass(road, area.Graph.Edges[road.Index].From != node, BeginsStep: rest.Count == 0);
            node = pass.EndIn(area.Graph);
            if (toDo.Remove(road))
            {
                rest.Add(pass);
            }
        }
    }
}
