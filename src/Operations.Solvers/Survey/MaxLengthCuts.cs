using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Bounds;
using Operations.Solvers.Postmen.Cuts;
using Operations.Solvers.Search;

namespace Operations.Solvers.Survey;

/// <summary>
/// The aggregate max-length cuts: a region needs as many vehicles as the shortest single tour over its services has tours in
/// it. Regions come from a search that takes tours to be shorter than they are, and a linear program bounds each one's tour.
/// </summary>
internal sealed class MaxLengthCuts(District district, int vehicles, long longest, Rng rng)
{
    private const int MostTrialsPerRound = 8;

    private readonly List<(HashSet<int> Services, int Vehicles)> _tried = [];

    public List<BorderCut> Find(EdgeUse use, Budget budget)
    {
        // As if each tour could serve only its share of the work, and spent the rest of its time driving.
        var work = district.Services.Sum(service => (long)Math.Min(service.Cost, service.BackCost));
        var proposals = Enumerable
            .Range(0, 4)
            .Select(_ => new Fleet(null, (long)((0.55 + (0.6 * rng.NextDouble())) * work / vehicles), 0) { CountsTravel = false })
            .SelectMany(fleet => new FleetSeparation(district, fleet, rng).Find(use, [], 20, budget))
            .Select(cut =>
                (
                    cut.Inside,
                    Services: ServicesAt(cut.Inside),
                    Crossings: district.BorderOf(cut.Inside).Sum(edge => use.Driven[edge] + use.Served[edge])
                )
            )
            .Select(proposal => (proposal.Inside, proposal.Services, Wanted: (int)((proposal.Crossings + Cut.LeastViolation) / 2) + 1))
            .Where(proposal => proposal.Wanted <= vehicles)
            .OrderByDescending(proposal =>
                proposal.Services.Sum(service => district.Services[service].Cost + district.Services[service].BackCost)
                / (proposal.Wanted - 0.9)
            );
        var (found, trials) = (new List<BorderCut>(), 0);
        foreach (var (inside, services, wanted) in proposals)
        {
            if (
                !NeedsAtLeast(services, wanted)
                && trials < MostTrialsPerRound
                && !_tried.Exists(known => known.Vehicles < wanted && known.Services.IsSupersetOf(services))
            )
            {
                trials++;
                _tried.Add((services, VehiclesFor(services, wanted, budget)));
            }

            if (NeedsAtLeast(services, wanted))
            {
                found.Add(new BorderCut(inside, Fleet.DrivesAcross(Region.Of(district, inside), wanted)));
            }
        }

        return found;
    }

    private bool NeedsAtLeast(HashSet<int> services, int wanted) =>
        _tried.Exists(known => known.Vehicles >= wanted && known.Services.IsSubsetOf(services));

    private HashSet<int> ServicesAt(bool[] inside) =>
        [
            .. Enumerable
                .Range(0, district.Services.Length)
                .Where(service => inside[district.Services[service].From] || inside[district.Services[service].To]),
        ];

    private int VehiclesFor(HashSet<int> services, int wanted, Budget budget)
    {
        using var tour = new TotalRelaxation(district.With(services), new Fleet(null, long.MaxValue / 4, 1), ProofTools.OddCuts, rng);
        var bound = 0L;
        tour.Tighten(total => (bound = total) > (wanted - 1) * longest, budget);
        return (int)Math.Min(vehicles, (bound + longest - 1) / Math.Max(1, longest));
    }
}
