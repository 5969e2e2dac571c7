using System.Text.Json;
using System.Text.Json.Nodes;
using Operations.Incidents;
using Operations.Simulation.Disasters;
using Operations.Solvers.Search;
using static Operations.Simulation.Durations;

namespace Operations.Simulation.Worlds;

/// <param name="Routine">A position, an answer or a road seen: nothing that calls for a new plan.</param>
internal sealed record Message(JsonElement Report, bool Routine);

/// <summary>Carries reports from the field to the desk, some of them late and some twice.</summary>
internal sealed class Radio(Agenda agenda, DateTimeOffset onset, DisasterOptions options)
{
    private const string IdPrefix = "sim-";
    private const int MeanDelaySeconds = 20 * Minute;
    private const int LongestDelaySeconds = 90 * Minute;

    private readonly Rng _rng = new(~options.Seed);
    private List<Message> _arrived = [];
    private DateTimeOffset _lastObserved;
    private int _sent;

    /// <summary>Reports that are held up at the moment, routine ones apart.</summary>
    public int Outstanding { get; private set; }

    public static bool IsOwn(string reportId) => reportId.StartsWith(IdPrefix, StringComparison.Ordinal);

    public DateTimeOffset TimeOf(int seconds) => onset.AddSeconds(seconds);

    public int SecondsOf(DateTimeOffset time) => (int)(time - onset).TotalSeconds;

    /// <summary>Returns the time at which the desk will have it.</summary>
    public int Send(string type, object fields, bool routine = false)
    {
        // Reports of one second are told apart by milliseconds, so that the desk can put them in the order in which things happened.
        var now = TimeOf(agenda.Now);
        _lastObserved = now > _lastObserved ? now : _lastObserved.AddMilliseconds(1);
        var report = (JsonObject)JsonSerializer.SerializeToNode(fields, OpsJson.Options)!;
        (report["id"], report["type"], report["observedAt"]) = ($"{IdPrefix}{++_sent}", type, _lastObserved);
        var message = new Message(JsonSerializer.SerializeToElement(report), routine);

        // What is known at the onset was on the desk already.
        var delay = agenda.Now > 0 && _rng.Chance(options.LateShare) ? Delay() : 0;
        var counted = routine ? 0 : 1;
        Outstanding += counted;
        agenda.After(delay, () =>
        {
            Outstanding -= counted;
            _arrived.Add(message);
        });
        if (_rng.Chance(options.DoubledShare))
        {
            agenda.After(delay + Delay(), () => _arrived.Add(message));
        }

        return agenda.Now + delay;
    }

    public List<Message> TakeArrived()
    {
        (var arrived, _arrived) = (_arrived, []);
        return arrived;
    }

    private int Delay() => Math.Min(LongestDelaySeconds, 1 + (int)(-Math.Log(1 - _rng.NextDouble()) * MeanDelaySeconds));
}
