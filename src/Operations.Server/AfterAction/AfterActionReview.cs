using Operations.Incidents.Events;
using Operations.Incidents.Ledger;
using Operations.Incidents.Situations;
using Operations.Server.Desk;
using Operations.Server.Replay;

namespace Operations.Server.AfterAction;

/// <summary>Works out the after-action report in one pass over the incident as it is now known to have gone.</summary>
internal sealed class AfterActionReview
{
    private const int EvenPoints = 60;
    private const int MostEventPoints = 600;

    private readonly Hindsight _hindsight;
    private readonly FirstPromises _promises;
    private readonly Situation _last;
    private readonly DepotLinks _links;
    private readonly Dictionary<string, NeedReported> _needs = [];
    private readonly List<(DateTimeOffset At, ReliefDelivered Report)> _deliveries = [];
    private readonly Dictionary<string, SiteOutcome> _sites = [];

    private AfterActionReview(DeskCall call, FirstPromises promises)
    {
        (_hindsight, _promises, _last) = (call.Ledger.Hindsight(), promises, call.Situation());
        _links = new DepotLinks(
            call.Incident.Network,
            Events<RoadEvent>().Where(report => report is RoadBlocked or RoadClosed).SelectMany(report => report.Roads)
        );
        foreach (var (at, entry) in _hindsight.Events)
        {
            if (entry is NeedReported need)
            {
                _needs[need.Need] = need;
            }
            else if (entry is ReliefDelivered delivery)
            {
                _deliveries.Add((at, delivery));
            }
        }
    }

    public static async Task<AfterActionReport> OfAsync(DeskCall call, PlanIndex index) =>
        new AfterActionReview(call, await FirstPromises.ReadAsync(call, index)).Report(call.Ledger.Settings.Closed);

    private AfterActionReport Report(bool closed)
    {
        var times = _hindsight.Events.Select(moment => moment.At).DefaultIfEmpty(_last.AsOf).ToList();
        var (start, end) = (times[0], closed || times[^1] > _last.AsOf ? times[^1] : _last.AsOf);
        var (series, personHours, cutOff) = (new List<AfterActionPoint>(), 0.0, new List<Site>());
        foreach (var situation in _hindsight.Situations(SampleTimes(start, end)))
        {
            var hours = series is [.., var before] ? (situation.AsOf - before.At).TotalHours : 0;
            personHours += hours * cutOff.Sum(site => (double)site.People);
            cutOff = Follow(situation, cutOff, hours);
            series.Add(PointOf(situation, cutOff));
        }

        var totals = new AfterActionTotals(
            _sites.Values.Sum(site => (long)site.People),
            series[^1].PeopleCutOff,
            personHours,
            series[^1].DeliveredKg,
            series[^1].OwedKg,
            Events<RoadCleared>().SelectMany(report => report.Roads).Distinct().Count(),
            Events<OrderReleased>().Count(),
            Events<OverrideSet>().Count()
        );
        return new AfterActionReport(
            start,
            end,
            totals,
            series,
            [.. _sites.Values.OrderByDescending(site => site.People * site.HoursCutOff)],
            NeedOutcomes()
        );
    }

    private IEnumerable<T> Events<T>() => _hindsight.Events.Select(moment => moment.Event).OfType<T>();

    /// <summary>The times at which the figures change, thinned if there are many, and even steps in between.</summary>
    private IEnumerable<DateTimeOffset> SampleTimes(DateTimeOffset start, DateTimeOffset end)
    {
        var changes = _hindsight
            .Events.Where(moment =>
                moment.Event is RoadBlocked or RoadClosed or RoadCleared or SiteReported or NeedReported or ReliefDelivered
            )
            .Select(moment => moment.At)
            .Distinct()
            .ToList();
        var even = Enumerable.Range(0, EvenPoints).Select(point => start + ((end - start) * point / EvenPoints));
        return changes.Where((_, rank) => rank % (1 + (changes.Count / MostEventPoints)) == 0).Concat(even).Append(end).Distinct().Order();
    }

    /// <summary>Returns the sites that are cut off now. Before any depot is known, nobody counts as cut off.</summary>
    private List<Site> Follow(Situation situation, List<Site> before, double hours)
    {
        var linked = _links.LinkedSites(situation);
        var cutOff = situation.Sites.Where(site => linked.Count > 0 && !linked.Contains(site.Id)).ToList();
        foreach (var site in before.Select(site => _sites[site.Id]))
        {
            _sites[site.Site] = site with
            {
                HoursCutOff = site.HoursCutOff + hours,
                ReconnectedAt = site.ReconnectedAt ?? (linked.Contains(site.Site) ? situation.AsOf : null),
            };
        }

        foreach (var site in cutOff)
        {
            DateTimeOffset? planned = _promises.Reconnections.TryGetValue(site.Id, out var at) ? at : null;
            var outcome = _sites.GetValueOrDefault(site.Id) ?? new SiteOutcome(site.Id, site.Id, 0, situation.AsOf, planned);
            _sites[site.Id] = outcome with { Name = site.Name ?? site.Id, People = site.People };
        }

        return cutOff;
    }

    private AfterActionPoint PointOf(Situation situation, List<Site> cutOff) =>
        new(
            situation.AsOf,
            cutOff.Sum(site => (long)site.People),
            _sites.Values.Where(site => !((site.PlannedAt ?? site.ReconnectedAt) <= situation.AsOf)).Sum(site => (long)site.People),
            situation.Needs.Sum(need => Kg(need.Id, need.Quantity)),
            _deliveries
                .TakeWhile(delivery => delivery.At <= situation.AsOf)
                .Sum(delivery => Kg(delivery.Report.Need, delivery.Report.Quantity)),
            _promises
                .Deliveries.Values.SelectMany(need => need)
                .Where(delivery => delivery.At <= situation.AsOf)
                .Sum(delivery => Kg(delivery.Need, delivery.Quantity))
        );

    private double Kg(string need, double quantity) =>
        quantity
        * (_last.Commodities.FirstOrDefault(commodity => commodity.Id == _needs.GetValueOrDefault(need)?.Commodity)?.KgPerUnit ?? 1);

    private List<NeedOutcome> NeedOutcomes()
    {
        var deliveries = _deliveries.ToLookup(delivery => delivery.Report.Need);
        var owed = _last.Needs.ToDictionary(need => need.Id, need => need.Quantity);
        var names = _last.Sites.ToDictionary(site => site.Id, site => site.Name);
        var outcomes = _needs.Values.Select(need => new NeedOutcome(
            need.Need,
            need.Site,
            names.GetValueOrDefault(need.Site) ?? need.Site,
            need.Commodity,
            deliveries[need.Need].Sum(delivery => delivery.Report.Quantity),
            owed.GetValueOrDefault(need.Need),
            need.Deadline,
            _promises.Deliveries.GetValueOrDefault(need.Need)?.Max(delivery => delivery.At),
            owed.ContainsKey(need.Need) ? null : deliveries[need.Need].Max(delivery => (DateTimeOffset?)delivery.At)
        ));
        return [.. outcomes.Where(need => need.Delivered + need.Owed > 0).OrderBy(need => need.SiteName, StringComparer.Ordinal)];
    }
}
