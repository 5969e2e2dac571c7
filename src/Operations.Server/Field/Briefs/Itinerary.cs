using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Server.Field.Briefs;

/// <summary>Turns what is left of an order into stops. Work that has lost its point is left out, and the way through it is kept.</summary>
internal sealed class Itinerary(RoadNetwork network, Situation situation, Order order, NodeId unitNode)
{
    private const int MostStops = 100;
    private const double NearMetres = 10_000;

    /// <summary>A scout confirms its tour in stretches of about this long, rather than road by road.</summary>
    private const int StretchSeconds = 15 * 60;

    private readonly Dictionary<RoadId, RoadCondition> _shut = situation.Roads.ToDictionary(road => road.Road);
    private readonly HashSet<RoadId> _toSurvey = order.Steps.Any(step => step.Kind is StepKind.Survey)
        ? [.. situation.Coverage.ToSurvey]
        : [];

    public List<Stop> Stops()
    {
        var stops = new List<Stop>();
        var way = new Way(StartNode());
        for (var index = order.NextStep; index < order.Steps.Count && stops.Count < MostStops; index++)
        {
            var step = order.Steps[index];
            var due = IsDue(step);
            var ahead = step.Roads?.Skip(index == order.NextStep ? order.RoadsPassed : 0) ?? [];
            way.Add(step, step.Kind is StepKind.Clear && !due ? [step.Road!.Value] : ahead);
            if (stops.Count == 0 && way.Survey is null && !(due && step.Kind is StepKind.Survey))
            {
                way.SkipTo(unitNode, network, _shut);
            }

            way.Survey ??= due && step.Kind is StepKind.Survey ? step : null;
            if (due && (step.Kind is not StepKind.Survey || step.End - way.Survey!.Start >= StretchSeconds || !SurveyGoesOnAfter(index)))
            {
                stops.Add(StopAt(index, way));
                way = new Way(stops[^1].To);
            }
        }

        return stops;
    }

    private NodeId StartNode()
    {
        var next = order.Steps.ElementAtOrDefault(order.NextStep);
        var node = next?.From
            ?? order.Steps.Take(order.NextStep).LastOrDefault(step => step.To is not null)?.To
            ?? order.Steps.FirstOrDefault(step => step.From is not null)?.From
            ?? unitNode;
        return (next?.Roads ?? []).Take(order.RoadsPassed).Aggregate(node, (here, road) => network[road].OtherEnd(here));
    }

    private bool IsDue(PlanStep step) =>
        step.Kind switch
        {
            StepKind.Clear => _shut.ContainsKey(step.Road!.Value),
            StepKind.Deliver => situation.Needs.Any(need => need.Id == step.Need),
            StepKind.Collect => situation.Debris.Any(pile => pile.Road == step.Road),
            StepKind.Survey => step.Roads?.Any(_toSurvey.Contains) ?? false,
            StepKind.Drive => step.IsCheck && situation.Unconfirmed.Any(doubt => doubt.Site == step.Site),
            _ => true,
        };

    private bool SurveyGoesOnAfter(int index) => order.Steps.Skip(index + 1).FirstOrDefault(IsDue)?.Kind is StepKind.Survey;

    private Stop StopAt(int index, Way way)
    {
        var step = order.Steps[index];
        var arrival = way.Roads.Aggregate(way.From, (here, road) => network[road].OtherEnd(here));
        var need = situation.Needs.FirstOrDefault(need => need.Id == step.Need);
        var site = situation.Sites.FirstOrDefault(site => site.Id == (step.Site ?? need?.Site));
        var blockage = step.Kind is StepKind.Clear ? _shut[step.Road!.Value] : null;
        var road = step.Road ?? way.Survey?.Roads?[0];
        var at = blockage is null ? network.PositionOf(arrival) : blockage.At ?? network.MiddleOf(blockage.Road);
        return new Stop(
            index,
            step.IsCheck ? StepKind.Survey : step.Kind,
            way.From,
            way.Roads,
            Time(way.Start ?? step.Start),
            Time((way.Survey ?? step).Start),
            Time(step.End)
        )
        {
            To = step.To ?? arrival,
            At = at,
            Way = Directions.Of(network, way.From, way.Roads),
            Place = road is { } named ? network[named].Name : site?.Name ?? site?.Id ?? step.Site,
            Near = road is null ? null : VillageNear(at),
            Job = Job.Of(way.Survey ?? step),
            Road = step.Road,
            Site = site?.Id ?? step.Site,
            Need = step.Need,
            Commodity = step.Commodity ?? need?.Commodity,
            Quantity = step.Quantity,
            Deadline = FromNow(need?.DeadlineSeconds),
            NotBefore = blockage?.EarliestStartSeconds > 0 ? FromNow(blockage.EarliestStartSeconds) : null,
            Cause = blockage?.Cause,
            Equipment = blockage?.Equipment,
            UnseenRoads = way.Unseen.Count > 0 ? way.Roads.Count(way.Unseen.Contains) : null,
            Reconnects = step.Why is { Kind: PurposeKind.Reconnects, Sites: { } sites } ? [.. sites.Select(NameOfSite)] : null,
        };
    }

    private string NameOfSite(string id) => situation.Sites.FirstOrDefault(site => site.Id == id)?.Name ?? id;

    private string? VillageNear(GeoPoint at) =>
        network
            .Places.Where(place => place is { Kind: PlaceKind.Settlement, Name: not null })
            .Select(place => (place.Name, Metres: place.At.MetresTo(at)))
            .Concat(
                situation
                    .Sites.Where(site => site.Name is not null)
                    .Select(site => (site.Name, Metres: network.PositionOf(site.Node).MetresTo(at)))
            )
            .Where(place => place.Metres <= NearMetres)
            .OrderBy(place => place.Metres)
            .FirstOrDefault()
            .Name;

    private DateTimeOffset Time(int seconds) => order.AsOf.AddSeconds(seconds);

    /// <summary>To the minute: a situation counts whole seconds from a moving now, which would make every brief differ.</summary>
    private DateTimeOffset? FromNow(int? seconds) =>
        seconds is null ? null : DateTimeOffset.FromUnixTimeSeconds((situation.AsOf.ToUnixTimeSeconds() + seconds.Value + 30) / 60 * 60);

    /// <summary>What has been driven since the last stop.</summary>
    private sealed class Way(NodeId from)
    {
        public NodeId From { get; private set; } = from;

        public List<RoadId> Roads { get; } = [];

        public HashSet<RoadId> Unseen { get; } = [];

        public int? Start { get; private set; }

        /// <summary>The first step of a scout's stretch.</summary>
        public PlanStep? Survey { get; set; }

        public void Add(PlanStep step, IEnumerable<RoadId> roads)
        {
            Start ??= step.Start;
            Roads.AddRange(roads);
            Unseen.UnionWith(step.Unseen ?? []);
        }

        /// <summary>Drops the roads behind a unit that stands on this way, but never a shut one: that must stay in sight.</summary>
        public void SkipTo(NodeId node, RoadNetwork network, Dictionary<RoadId, RoadCondition> shut)
        {
            var (here, behind) = (From, 0);
            for (var index = 0; index < Roads.Count && !shut.ContainsKey(Roads[index]); index++)
            {
                here = network[Roads[index]].OtherEnd(here);
                behind = here == node ? index + 1 : behind;
            }

            From = behind > 0 ? node : From;
            Roads.RemoveRange(0, behind);
        }
    }
}
