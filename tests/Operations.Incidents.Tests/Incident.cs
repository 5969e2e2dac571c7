using System.Text.Json;
using System.Text.Json.Nodes;
using Operations.Incidents.Events;
using Operations.Incidents.Intake;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;

namespace Operations.Incidents.Tests;

/// <summary>An incident in the river town. Reports go through the intake, and are dated in minutes after the onset.</summary>
internal sealed class Incident
{
    public static readonly DateTimeOffset Onset = new(2026, 3, 1, 8, 0, 0, TimeSpan.Zero);

    private readonly ReportIntake _intake;

    public Incident(IncidentClock clock = IncidentClock.Wall, string zone = "UTC")
    {
        var opened = new IncidentOpened("Test", "town", zone, Clock: clock)
        {
            Id = "opened",
            ObservedAt = Onset,
            ReceivedAt = Onset,
        };
        _intake = new ReportIntake(RiverTown.Network, opened);
        Ledger.Append(opened);
    }

    public IncidentLedger Ledger { get; } = new(RiverTown.Network);

    public DateTimeOffset ReceivedAt { get; set; } = Onset.AddDays(10);

    public Situation Now => At(0);

    public Situation At(double minutes) => Ledger.Current(Onset.AddMinutes(minutes));

    public IntakeResult Read(string json) => _intake.Read(JsonElement.Parse(json), "tester", ReceivedAt);

    public IntakeResult Read(string type, object fields, double? minutes = null)
    {
        var report = JsonSerializer.SerializeToNode(fields, OpsJson.Options)!.AsObject();
        report["type"] = type;
        report.TryAdd("id", $"report{Ledger.Sequence}");
        report.TryAdd("observedAt", minutes is { } after ? JsonValue.Create(Onset.AddMinutes(after)) : null);
        return Read(report.ToJsonString());
    }

    /// <summary>Returns the report's id.</summary>
    public string Send(string type, object fields, double? minutes = 0)
    {
        var result = Read(type, fields, minutes);
        Assert.True(result.Event is not null, result.Reason);
        Ledger.Append(result.Event);
        return result.Event.Id;
    }

    public string Release(string unit, double minutes, params PlanStep[] steps)
    {
        var at = Onset.AddMinutes(minutes);
        var order = new OrderReleased(unit, 1, at, steps) { Id = $"order{Ledger.Sequence}", ObservedAt = at };
        Ledger.Append(order);
        return order.Id;
    }
}
