using System.Collections.Immutable;

namespace Operations.Solvers.Survey;

/// <summary>The decisions of one node of the search tree: who may still do each service, and limits on single columns.</summary>
internal sealed class Assignment
{
    private readonly ShortTours _shortTours;

    // By vehicle, the first services that were given to it, and the best tour over those and each other service.
    private readonly int[][] _cores;
    private readonly int[][] _lengths;

    public Assignment(ShortTours shortTours, int services, int vehicles)
    {
        _shortTours = shortTours;
        Allowed = [.. Enumerable.Repeat((1u << vehicles) - 1, services)];
        (_cores, _lengths) = ([.. Enumerable.Repeat<int[]>([], vehicles)], [.. Enumerable.Repeat(shortTours.WithEach([]), vehicles)]);
    }

    private Assignment(Assignment parent) =>
        (_shortTours, Allowed, _cores, _lengths, Limits) = (
            parent._shortTours,
            [.. parent.Allowed],
            [.. parent._cores],
            [.. parent._lengths],
            parent.Limits
        );

    /// <summary>By service, a bit for each vehicle.</summary>
    public uint[] Allowed { get; }

    public ImmutableList<(int Vehicle, int Column, double Least, double Most)> Limits { get; private init; } = [];

    /// <summary>How much more a service adds to the vehicle's core than the service that adds least.</summary>
    public int DetourOf(int service, int vehicle) => _lengths[vehicle][service] - _lengths[vehicle].Min();

    /// <summary>The vehicle does the service; or neither it nor any vehicle like it does, since those could swap their tours.</summary>
    public (Assignment Given, Assignment Withheld) Split(int service, int vehicle)
    {
        var (given, withheld) = (new Assignment(this), new Assignment(this));
        given.Allowed[service] = 1u << vehicle;
        foreach (var other in Enumerable.Range(0, _cores.Length).Where(other => other == vehicle || AreAlike(vehicle, other)))
        {
            withheld.Allowed[service] &= ~(1u << other);
        }

        return (given, withheld);
    }

    public Assignment Limited(int vehicle, int column, double least, double most) =>
        new(this) { Limits = Limits.Add((vehicle, column, least, most)) };

    /// <summary>Bars each vehicle from what would make its tour too long. False when some service is left to nobody.</summary>
    public bool TryNarrow(long longest)
    {
        for (var changed = true; changed;)
        {
            changed = false;
            for (var service = 0; service < Allowed.Length; service++)
            {
                for (var vehicle = 0; vehicle < _cores.Length; vehicle++)
                {
                    Allowed[service] &= _lengths[vehicle][service] > longest && !_cores[vehicle].Contains(service) ? ~(1u << vehicle) : ~0u;
                }

                if (Allowed[service] == 0)
                {
                    return false;
                }
            }

            for (var vehicle = 0; vehicle < _cores.Length; vehicle++)
            {
                changed |= TryGrowCore(vehicle);
            }
        }

        return true;
    }

    private bool TryGrowCore(int vehicle)
    {
        var (core, lengths) = (_cores[vehicle], _lengths[vehicle]);
        var own = Enumerable
            .Range(0, Allowed.Length)
            .Where(service => Allowed[service] == 1u << vehicle && !core.Contains(service))
            .ToList();
        if (own.Count == 0 || core.Length == ShortTours.MostServices)
        {
            return false;
        }

        _cores[vehicle] = [.. core, own.MaxBy(service => lengths[service])];
        _lengths[vehicle] = _shortTours.WithEach(_cores[vehicle]);
        return true;
    }

    private bool AreAlike(int first, int second) =>
        Array.TrueForAll(Allowed, vehicles => (vehicles >> first & 1) == (vehicles >> second & 1))
        && !Limits.Exists(limit => limit.Vehicle == first || limit.Vehicle == second);
}
