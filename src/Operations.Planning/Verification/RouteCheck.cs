using System.Diagnostics.CodeAnalysis;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Planning.Verification;

/// <summary>Follows one unit through its steps.</summary>
internal sealed class RouteCheck(RoadNetwork network, Situation situation, Unit unit, Books books)
{
    private readonly Dictionary<string, double> _cargo = new(unit.Cargo);
    private double _debris = unit.DebrisCubicMetres;
    private NodeId _node = unit.Node;
    private PlanStep? _step;

    public void Follow(IReadOnlyList<PlanStep> steps)
    {
        var (free, committedUntil) = (Math.Max(0, unit.AvailableSeconds), LastCommittedStep(steps));
        foreach (var (index, step) in steps.Index())
        {
            _step = step;
            Require(unit.InService, "it is out of service");
            Require(free <= step.Start && step.Start <= step.End, "it is not free yet");
            Require(!(step.End > unit.ShiftEndSeconds) || index <= committedUntil, "its shift has ended");
            Require((step.From ?? _node) == _node, "it jumps from another node");
            Require(!IsForbidden(step), "the job is forbidden");
            var earliestEnd = step.Kind switch
            {
                StepKind.Drive or StepKind.Survey => Drive(step),
                StepKind.Clear => Clear(step),
                _ => MoveGoods(step),
            };
            Require(earliestEnd <= step.End + Books.Tolerance, "it cannot end so soon");
            Require((step.To ?? _node) == _node, "it ends at another node");
            free = step.End;
        }
    }

    /// <summary>A unit may finish the job that it has accepted after its shift, and a hauler tip what it then carries.</summary>
    private int LastCommittedStep(IReadOnlyList<PlanStep> steps)
    {
        var list = steps.ToList();
        var job = unit.Job is null ? -1 : list.FindIndex(step => Job.Of(step) == unit.Job);
        return job >= 0 || unit.DebrisCubicMetres > 0
            ? Math.Max(job, list.FindIndex(Math.Max(0, job), step => step.Kind == StepKind.Tip))
            : -1;
    }

    private bool IsForbidden(PlanStep step) =>
        situation.Overrides.Count > 0 && Job.Of(step) is { } job && situation.Overrides.Any(rule => rule.Forbids(unit.Id, job));

    private double Drive(PlanStep step)
    {
        Require(step.Roads is not null, "it names no roads");
        double now = step.Start;
        foreach (var road in step.Roads)
        {
            var opened = 0;
            if (books.Shut.ContainsKey(road) && !books.OpenedAt.TryGetValue(road, out opened))
            {
                Require(false, $"it drives road {road}, which nobody opens");
            }

            now = Math.Max(now, opened) + Cross(road);
        }

        return now;
    }

    private double Clear(PlanStep step)
    {
        var blockage = books.Shut.GetValueOrDefault(step.Road ?? default);
        Require(unit.Role == UnitRole.Crew && blockage?.State == RoadState.Blocked, "it cannot clear that road");
        Require(blockage.Equipment is null || unit.Equipment.Contains(blockage.Equipment), "it lacks the equipment");
        Require(!(step.Start < blockage.EarliestStartSeconds), "the work may not start yet");
        return step.Start + Cross(blockage.Road) + ((blockage.ClearingSeconds ?? 0) / unit.WorkRate);
    }

    private double Cross(RoadId id)
    {
        Require(network.Contains(id), "it uses an unknown road");
        ref readonly var road = ref network[id];
        Require(road.From == _node || road.To == _node, "its roads do not meet");
        var seconds = road.From == _node ? road.ForwardSeconds : road.BackwardSeconds;
        Require(seconds is not null, "it drives the wrong way");
        _node = road.From == _node ? road.To : road.From;
        return seconds.Value / unit.Pace;
    }

    private double MoveGoods(PlanStep step)
    {
        var quantity = step.Quantity ?? 0;
        Require(quantity > 0, "it moves nothing");
        switch (step)
        {
            case { Kind: StepKind.Load, Site: { } site, Commodity: { } commodity }:
                RequireAt(site);
                Require(Books.TryTake(books.Stock, (site, commodity), quantity), "it loads stock that is not there");
                _cargo[commodity] = _cargo.GetValueOrDefault(commodity) + quantity;
                Require(_cargo.Sum(goods => books.Kg(goods.Key, goods.Value)) <= unit.CapacityKg + Books.Tolerance, "it is overloaded");
                break;
            case { Kind: StepKind.Deliver, Need: { } id } when books.Needs.TryGetValue(id, out var need):
                RequireAt(need.Site);
                Require(Books.TryTake(_cargo, need.Commodity, quantity), "it delivers what it does not carry");
                Require(Books.TryTake(books.Owed, id, quantity), "it delivers more than is asked");
                break;
            case { Kind: StepKind.Collect, Road: { } road }:
                Require(Books.TryTake(books.Debris, road, quantity), "it collects debris that is not there");
                Require(network[road].From == _node || network[road].To == _node, "it collects away from the road");
                Require((_debris += quantity) <= unit.CapacityCubicMetres + Books.Tolerance, "it is overloaded");
                break;
            case { Kind: StepKind.Tip, Site: { } dump }:
                RequireAt(dump);
                Require(books.Sites[dump].Kind == SiteKind.Dump, "that site is no dump");
                Require((_debris -= quantity) > -Books.Tolerance, "it tips what it does not carry");
                break;
            default:
                Require(false, "it names no known site, need or road");
                break;
        }

        return step.Start;
    }

    private void RequireAt(string site) => Require(books.Sites.GetValueOrDefault(site)?.Node == _node, "it is not at the site");

    private void Require([DoesNotReturnIf(false)] bool condition, string fault)
    {
        if (!condition)
        {
            throw new InvalidPlanException($"Unit {unit.Id}, step {_step?.Kind} at {_step?.Start} s: {fault}.");
        }
    }
}
