using Operations.Planning.Scenes;
using Operations.Planning.Searching;
using Operations.Solvers.Search;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Crews;

/// <summary>Gives a blockage to the crew, position and direction where it seems to cost least. Times are estimates until the clock has run.</summary>
internal sealed class JobInserter(Scene scene, WayFinder ways, Reference reference, Rng rng)
{
    private readonly List<Place> _places = [];

    /// <summary>By blockage, what each second of delay to it costs.</summary>
    public double[] Urgency { get; } = new double[scene.Blockages.Length];

    public Weights Weights { get; set; } = Weights.None;

    /// <summary>The chance that a place is overlooked, which varies the result.</summary>
    public double Blink { get; set; }

    public bool Insert(CrewRoutes routes, int blockage, double urgency)
    {
        _places.Clear();
        foreach (var crew in scene.Crews)
        {
            if (crew.CanClear(scene.Blockages[blockage]))
            {
                ListPlaces(routes, crew, blockage, urgency);
            }
        }

        // Estimates are optimistic, so the best place is made exact until it stays the best.
        while (_places.Count > 0)
        {
            var best = 0;
            for (var place = 1; place < _places.Count; place++)
            {
                best = _places[place].Cost < _places[best].Cost ? place : best;
            }

            var chosen = _places[best];
            if (chosen.Exact)
            {
                Apply(routes, chosen, urgency);
                return true;
            }

            var (from, free) = routes.Before(chosen.Crew, chosen.Position);
            var arrival = ways.Arrival(routes.Openings, from, scene.Crossings[chosen.Crossing].Entry, free, chosen.Crew.Pace);
            _places.RemoveAt(best);
            Consider(routes, chosen with { Exact = true }, arrival, urgency);
        }

        return false;
    }

    private void ListPlaces(CrewRoutes routes, Crew crew, int blockage, double urgency)
    {
        var jobs = routes[crew];
        var pin = crew.Pins.IndexOf(blockage);
        var first = crew.Pins.Count == 0 ? 0 : AfterEarlierPins(crew, jobs, pin);
        var urgencyAfter = 0.0;
        for (var position = jobs.Count; position >= first; position--)
        {
            urgencyAfter += position < jobs.Count ? Urgency[jobs[position] >> 1] : 0;
            var (from, free) = routes.Before(crew, position);
            for (var crossing = 2 * blockage; crossing <= (2 * blockage) + 1; crossing++)
            {
                var entry = scene.Crossings[crossing].Entry;
                var joined = routes.Openings.JoinedAt(from.Area, entry.Area);

                // A way that opens after the crew's next job may well be opened by that very job.
                var circular = position < jobs.Count && joined >= routes.Openings[jobs[position] >> 1];
                if (joined < Never && !circular && (pin >= 0 || !rng.Chance(Blink)))
                {
                    var arrival = Math.Max(joined, free + Seconds.At(crew.Pace, scene.Distances.Least(from, entry)));
                    var surcharge =
                        pin >= 0 ? 1e9 * (position - first) : Weights.Change * reference.ChangesByGiving(crew, blockage, position, jobs);
                    Consider(routes, new Place(crew, position, crossing, pin >= 0 ? 0 : urgencyAfter, surcharge), arrival, urgency);
                }
            }
        }
    }

    private static int AfterEarlierPins(Crew crew, List<int> jobs, int pin) =>
        jobs.FindLastIndex(job => crew.Pins.IndexOf(job >> 1) is >= 0 and var other && (pin < 0 || other < pin)) + 1;

    private void Consider(CrewRoutes routes, Place place, int arrival, double urgency)
    {
        var (crew, jobs) = (place.Crew, routes[place.Crew]);
        var (crossing, blockage) = (scene.Crossings[place.Crossing], scene.Blockages[place.Crossing >> 1]);
        var end = (long)Math.Max(arrival, blockage.EarliestStart) + crew.SecondsOn(crossing, blockage);
        var (delay, oldEnd, newEnd) = (0L, routes.EndOf(crew), end);
        if (place.Position < jobs.Count)
        {
            var (next, nextBlockage) = (scene.Crossings[jobs[place.Position]], scene.Blockages[jobs[place.Position] >> 1]);
            var nextEnd =
                end + Seconds.At(crew.Pace, scene.Distances.Least(crossing.Exit, next.Entry)) + crew.SecondsOn(next, nextBlockage);
            delay = Math.Max(0, nextEnd - routes.Openings[jobs[place.Position] >> 1]);
            newEnd = oldEnd + delay;
        }

        // A job that the crew must do may push others out of its shift.
        var fits =
            blockage.Owner < 0 ? newEnd <= crew.ShiftEnd : end <= (place.Crossing >> 1 == crew.Begun ? Seconds.Horizon : crew.ShiftEnd);
        if (fits && newEnd <= Seconds.Horizon)
        {
            var cost =
                (urgency * end) + (place.UrgencyAfter * delay) + place.Surcharge + Weights.OfCrewEnd(newEnd) - Weights.OfCrewEnd(oldEnd);
            _places.Add(place with { Cost = cost, End = (int)end, Delay = (int)delay });
        }
    }

    private void Apply(CrewRoutes routes, Place place, double urgency)
    {
        var jobs = routes[place.Crew];
        for (var position = place.Position; position < jobs.Count; position++)
        {
            routes.Openings.Delay(jobs[position] >> 1, place.Delay);
        }

        jobs.Insert(place.Position, place.Crossing);
        routes.Openings.Open(place.Crossing >> 1, place.End);
        Urgency[place.Crossing >> 1] = urgency;
    }

    private readonly record struct Place(Crew Crew, int Position, int Crossing, double UrgencyAfter, double Surcharge)
    {
        public double Cost { get; init; }

        public int End { get; init; }

        public int Delay { get; init; }

        public bool Exact { get; init; }
    }
}
