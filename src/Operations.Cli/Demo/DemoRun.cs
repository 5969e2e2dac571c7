using System.Text.Json;
using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Simulation.Disasters;
using Operations.Simulation.Worlds;

namespace Operations.Cli.Demo;

/// <summary>Carries reports from a simulated world to the server and orders back, and says what happens.</summary>
internal sealed class DemoRun
{
    private const int ReportsPerRequest = 1000;

    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(0.5);

    private readonly DemoIncident _incident;
    private readonly TextWriter _output;
    private readonly Bystanders _bystanders;
    private readonly List<JsonElement> _unsent = [];
    private Site[] _cutOff = [];
    private string? _lastSaid;
    private bool _ordered;

    public DemoRun(Disaster disaster, DemoIncident incident, TextWriter output)
    {
        (_incident, _output) = (incident, output);
        World = new World(disaster, DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds() / 60 * 60));
        _bystanders = new Bystanders(World);
    }

    public World World { get; }

    /// <summary>Until cancelled: when all is done, the units still answer to whatever the user reports.</summary>
    public async Task RunAsync(double speed, CancellationToken cancellation)
    {
        using var timer = new PeriodicTimer(Tick);
        var due = 0.0;
        while (await timer.WaitForNextTickAsync(cancellation))
        {
            // The clock stands until the first order, while the server is out of reach, and once there is nothing left to do.
            var stands = !_ordered || _unsent.Count > 0 || (World.IsRelieved && World.Agenda.IsEmpty);
            due = (due % 1) + (stands ? 0 : speed * Tick.TotalSeconds);
            try
            {
                await StepAsync((int)due, cancellation);
            }
            catch (HttpRequestException error) when (!cancellation.IsCancellationRequested)
            {
                Say($"The simulation waits. {error.Message}");
            }
        }
    }

    public async Task StepAsync(int seconds, CancellationToken cancellation)
    {
        foreach (var entry in await _incident.ReadNewAsync(cancellation))
        {
            if (entry is OrderReleased order)
            {
                _ordered = true;
                World.Deliver(order);
            }
            else
            {
                _bystanders.Hear(entry);
            }
        }

        _unsent.AddRange(World.Advance(seconds).Select(message => message.Report));
        while (_unsent.Take(ReportsPerRequest).ToArray() is [_, ..] batch)
        {
            foreach (var reason in await _incident.ReportAsync(batch, cancellation))
            {
                Say($"A report was not accepted. {reason}");
            }

            _unsent.RemoveRange(0, batch.Length);
        }

        Narrate();
    }

    private void Narrate()
    {
        Site[] cutOff = [.. World.CutOff.Sites];
        if (cutOff.Except(_cutOff).Any())
        {
            Say(FormattableString.Invariant($"Villages cut off: {cutOff.Length}, with {cutOff.Sum(site => site.People):N0} people."));
        }

        if (_cutOff.Except(cutOff).Select(site => site.Name).ToArray() is [_, ..] back)
        {
            Say($"Reached {string.Join(", ", back)}; {cutOff.Length} to go.");
        }

        _cutOff = cutOff;
        if (World.IsReconnected)
        {
            Say(
                World.IsRelieved
                    ? "Every village that can be reached has its supplies. Block a road to set the crews going again."
                    : "Every village that can be reached is reconnected."
            );
        }
    }

    private void Say(string text)
    {
        if (text != _lastSaid)
        {
            _output.WriteLine(
                FormattableString.Invariant($"{World.Agenda.Now / 3600,3} h {World.Agenda.Now / 60 % 60:00}  {_lastSaid = text}")
            );
        }
    }
}
