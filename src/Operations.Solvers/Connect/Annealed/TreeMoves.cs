using System.Runtime.InteropServices;
using Operations.Solvers.Search;

namespace Operations.Solvers.Connect.Annealed;

/// <summary>
/// Random changes to a <see cref="TreePlan"/>: who clears what and when, which links form the tree, and which shortcuts are
/// cleared.
/// </summary>
internal sealed class TreeMoves(ClearanceGraph graph, TreePlan plan, TreeTiming timing, KeyDistances direct, Rng rng)
{
    private const int LongestStretch = 3;

    private readonly List<int> _carried = [];
    private readonly int _mostSamples = Math.Clamp(graph.Components / 5, 1, 16);

    /// <summary>False when the move drawn does not apply, and nothing has changed.</summary>
    public bool TryMove() =>
        rng.Next(100) switch
        {
            < 25 => Relocate(),
            < 55 => Swap(tails: false),
            < 68 => Swap(tails: true),
            < 73 => Reverse(),
            < 96 => ExchangeLink(),
            < 99 => AddShortcut(),
            _ => DropShortcut(),
        };

    private bool Relocate()
    {
        var (crew, index) = AnyPlace();
        var length = Math.Min(plan.Routes[crew].Count - index, rng.Chance(0.6) ? 1 : rng.Between(2, LongestStretch));
        if (length == 0)
        {
            return false;
        }

        Carry(crew, index, length);
        if (rng.Chance(0.3))
        {
            Turn(CollectionsMarshal.AsSpan(_carried));
        }

        var (taker, place) = PlaceNear(graph.Tail[_carried[0]]);
        plan.Edit(taker).InsertRange(place, _carried);
        return true;
    }

    private bool Swap(bool tails)
    {
        var (crew, index) = AnyPlace();
        var (other, place) = PlaceNear(NodeAround(crew, index));
        if (crew == other)
        {
            return false;
        }

        var length = Math.Min(plan.Routes[crew].Count - index, tails ? int.MaxValue : StretchLength());
        var otherLength = Math.Min(plan.Routes[other].Count - place, tails ? int.MaxValue : StretchLength());
        Carry(crew, index, length);
        plan.Routes[crew].InsertRange(index, CollectionsMarshal.AsSpan(plan.Routes[other]).Slice(place, otherLength));
        plan.Edit(other).RemoveRange(place, otherLength);
        plan.Routes[other].InsertRange(place, _carried);
        return true;
    }

    private bool Reverse()
    {
        var (crew, index) = AnyPlace();
        var left = plan.Routes[crew].Count - index;
        if (left > 0)
        {
            Turn(CollectionsMarshal.AsSpan(plan.Edit(crew)).Slice(index, rng.Between(1, left)));
        }

        return left > 0;
    }

    private bool ExchangeLink()
    {
        var entering = Quickish(graph.Links);
        if (plan.Tree.Holds(entering))
        {
            return false;
        }

        var cycle = plan.Tree.Path(graph.TailComponent(2 * entering), graph.HeadComponent(2 * entering));
        var leaving = cycle[rng.Next(cycle.Length)] >> 1;
        var (crew, index) = plan.Find(leaving);
        plan.Exchange(leaving, entering);
        plan.Edit(crew).RemoveAt(index);
        if (plan.Shortcuts.Contains(entering))
        {
            plan.ToggleShortcut(entering);
            return true;
        }

        (crew, index) = rng.Chance(0.5) ? (crew, index) : PlaceNear(graph.Tail[2 * entering]);
        plan.Edit(crew).Insert(index, 2 * entering);
        return true;
    }

    private bool AddShortcut()
    {
        var edge = Quickish(graph.Blocked);
        if (plan.Clears(edge))
        {
            return false;
        }

        // Worth a try only if it could pay for itself with every crew passing there and back.
        var saving = timing.AlongTree(graph.Tail[2 * edge], graph.Head(2 * edge)) - graph.Time[edge];
        if (saving * rng.Between(1, 2 * graph.Crews) <= graph.Clearing(edge))
        {
            return false;
        }

        var arc = (2 * edge) + rng.Next(2);
        var (crew, index) = PlaceNear(graph.Tail[arc]);
        plan.Edit(crew).Insert(index, arc);
        plan.ToggleShortcut(edge);
        return true;
    }

    private bool DropShortcut()
    {
        if (plan.Shortcuts.Count == 0)
        {
            return false;
        }

        var edge = plan.Shortcuts[rng.Next(plan.Shortcuts.Count)];
        var (crew, index) = plan.Find(edge);
        plan.Edit(crew).RemoveAt(index);
        plan.ToggleShortcut(edge);
        return true;
    }

    private static void Turn(Span<int> arcs)
    {
        arcs.Reverse();
        foreach (ref var arc in arcs)
        {
            arc ^= 1;
        }
    }

    private void Carry(int crew, int index, int length)
    {
        _carried.Clear();
        _carried.AddRange(CollectionsMarshal.AsSpan(plan.Routes[crew]).Slice(index, length));
        plan.Edit(crew).RemoveRange(index, length);
    }

    private int StretchLength() => rng.Chance(0.6) ? 1 : rng.Between(2, LongestStretch);

    private int Quickish(int[] quickestFirst) => quickestFirst[Math.Min(rng.Next(quickestFirst.Length), rng.Next(quickestFirst.Length))];

    // A place is the gap before a job, or the end of a route.
    private (int Crew, int Index) AnyPlace()
    {
        var crew = rng.Next(graph.Crews);
        return (crew, rng.Next(plan.Routes[crew].Count + 1));
    }

    private int NodeAround(int crew, int index)
    {
        var route = plan.Routes[crew];
        var job = index == route.Count ? index - 1 : index - rng.Next(2);
        return job < 0 ? graph.Depots[crew] : graph.Tail[route[job]];
    }

    // The nearest of a few random places: no lists of neighbours to keep while the jobs themselves change.
    private (int Crew, int Index) PlaceNear(int node)
    {
        var (nearest, least) = ((0, 0), long.MaxValue);
        for (var samples = rng.Between(1, _mostSamples); samples > 0; samples--)
        {
            var (crew, index) = AnyPlace();
            var distance = direct[node, NodeAround(crew, index)];
            if (distance < least)
            {
                (nearest, least) = ((crew, index), distance);
            }
        }

        return nearest;
    }
}
