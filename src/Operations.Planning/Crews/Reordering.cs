using Operations.Planning.Scenes;
using Operations.Solvers.Search;

namespace Operations.Planning.Crews;

/// <summary>Small random changes to who clears the planned blockages, in which order and from which side.</summary>
internal sealed class Reordering(Scene scene, Rng rng)
{
    /// <summary>Changes <paramref name="routes"/>, a copy of <paramref name="timed"/>; false when the change drawn is not allowed.</summary>
    public bool TryChange(CrewRoutes routes, CrewRoutes timed)
    {
        var (giver, taker) = (rng.Pick(scene.Crews), rng.Pick(scene.Crews));
        var (gives, takes, pinned) = (routes[giver], routes[taker], routes.PinnedOf(giver));
        if (gives.Count == 0)
        {
            return false;
        }

        var (start, kind) = (rng.Next(gives.Count), rng.Next(10));
        if (kind == 0)
        {
            gives[start] ^= 1;
            return gives[start] >> 1 != giver.Begun;
        }

        if (start < pinned)
        {
            return false;
        }

        var length = kind <= 2 ? gives.Count - start : Math.Min(gives.Count - start, rng.Chance(0.6) ? 1 : rng.Between(2, 3));
        var moved = Take(gives, start, length);
        if (giver == taker || kind == 3)
        {
            gives.InsertRange(rng.Between(pinned, gives.Count), moved);
            return true;
        }

        var position = Math.Clamp(
            PositionAt(timed, taker, timed.Before(giver, start).Seconds) + rng.Between(-1, 1),
            routes.PinnedOf(taker),
            takes.Count
        );
        var returned = Take(
            takes,
            position,
            Math.Min(
                takes.Count - position,
                kind <= 2 ? int.MaxValue
                    : kind <= 6 ? rng.Between(1, 2)
                    : 0
            )
        );
        takes.InsertRange(position, moved);
        gives.InsertRange(start, returned);
        return CanClear(taker, moved) && CanClear(giver, returned);
    }

    private static int PositionAt(CrewRoutes timed, Crew crew, int seconds)
    {
        var position = 0;
        while (position < timed[crew].Count && timed.Openings[timed[crew][position] >> 1] <= seconds)
        {
            position++;
        }

        return position;
    }

    private bool CanClear(Crew crew, List<int> jobs) => jobs.TrueForAll(job => crew.CanClear(scene.Blockages[job >> 1]));

    private List<int> Take(List<int> jobs, int start, int length)
    {
        var taken = jobs.GetRange(start, length);
        jobs.RemoveRange(start, length);
        if (rng.Chance(0.15))
        {
            taken.Reverse();
            taken = taken.ConvertAll(job => job ^ 1);
        }

        return taken;
    }
}
