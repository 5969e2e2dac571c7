using System.Collections.Concurrent;
using System.Globalization;
using Operations.Server.Cluster;

namespace Operations.Server.Incidents;

/// <summary>Spreads the word that events or a plan were stored, in this node and to the others. Handlers must return at once.</summary>
internal sealed class IncidentNews
{
    private const string EventsTopic = "events";
    private const string PlanTopic = "plan";

    private readonly ClusterBus _bus;
    private readonly ConcurrentDictionary<string, long> _sequences = new();

    public IncidentNews(ClusterBus bus)
    {
        _bus = bus;
        bus.Subscribe(EventsTopic, text => Parse(text, HearOfEvents));
        bus.Subscribe(PlanTopic, text => Parse(text, (incident, version) => PlanStored?.Invoke(incident, (int)version)));
    }

    /// <summary>An incident's log has grown to this sequence.</summary>
    public event Action<string, long>? EventsStored;

    /// <summary>An incident has a plan of this version. The same version may be told many times.</summary>
    public event Action<string, int>? PlanStored;

    public long SequenceOf(string incident) => _sequences.GetValueOrDefault(incident);

    public void TellOfEvents(string incident, long sequence)
    {
        HearOfEvents(incident, sequence);
        TellOthers(EventsTopic, incident, sequence);
    }

    public void TellOfPlan(string incident, int version)
    {
        PlanStored?.Invoke(incident, version);
        TellOthers(PlanTopic, incident, version);
    }

    public void Hear(IncidentHead head)
    {
        HearOfEvents(head.Incident, head.Sequence);
        PlanStored?.Invoke(head.Incident, head.PlanVersion);
    }

    private void HearOfEvents(string incident, long sequence)
    {
        if (sequence > SequenceOf(incident))
        {
            _sequences.AddOrUpdate(incident, sequence, (_, known) => Math.Max(known, sequence));
            EventsStored?.Invoke(incident, sequence);
        }
    }

    /// <summary>Nobody waits for this, and <see cref="CatchUpWatch"/> makes up for a message that is lost.</summary>
    private void TellOthers(string topic, string incident, long number) => _ = _bus.PublishAsync(topic, $"{incident} {number}");

    private static void Parse(string text, Action<string, long> hear)
    {
        if (text.Split(' ') is [var incident, var number])
        {
            hear(incident, long.Parse(number, CultureInfo.InvariantCulture));
        }
    }
}
