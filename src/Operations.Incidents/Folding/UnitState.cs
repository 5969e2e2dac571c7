using System.Collections.Immutable;
using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;

namespace Operations.Incidents.Folding;

/// <summary>What the reports so far say of one unit. It changes in place, as positions are most of a log.</summary>
internal sealed class UnitState(string id)
{
    /// <summary>Holds what rarely changes; the role and node in it mean nothing.</summary>
    private Unit _particulars = new(id, default, default);

    public string Id => id;

    public UnitRole? Role { get; private set; }

    public double WorkRate => _particulars.WorkRate;

    public IReadOnlyList<string> Equipment => _particulars.Equipment;

    public DateTimeOffset? ShiftEnd { get; private set; }

    public DateTimeOffset? AvailableAt { get; set; }

    public DateTimeOffset? HeardAt { get; set; }

    public Whereabouts? Place { get; set; }

    public UnitActivity Activity { get; set; }

    public bool InService => Activity is not (UnitActivity.BrokenDown or UnitActivity.NeedsHelp or UnitActivity.OutOfService);

    /// <summary>The job that it has said it is on.</summary>
    public Job? Job { get; set; }

    public Spell? Spell { get; set; }

    public double DebrisCubicMetres { get; set; }

    public OrderProgress? Order { get; set; }

    /// <summary>A phone whose clock is behind answers an order before it is released.</summary>
    public ImmutableList<OrderAnswered> EarlyAnswers { get; set; } = [];

    /// <summary>A phone that was out of reach declines an order that has been superseded.</summary>
    public ImmutableList<(string Order, Job? Job)> PastOrders { get; set; } = [];

    public MissingFact? Missing =>
        (Role, Place) switch
        {
            (null, _) => new(MissingKind.UnitRole, id, _particulars.Name),
            (_, null) => new(MissingKind.UnitPlace, id, _particulars.Name),
            (UnitRole.Truck, _) when _particulars.CapacityKg == 0 => new(MissingKind.UnitCapacity, id, _particulars.Name),
            (UnitRole.Hauler, _) when _particulars.CapacityCubicMetres == 0 => new(MissingKind.UnitCapacity, id, _particulars.Name),
            _ => null,
        };

    public UnitState Copy() => (UnitState)MemberwiseClone();

    public void Describe(UnitReported report)
    {
        Role = report.Role ?? Role;
        ShiftEnd = report.ShiftEnd ?? ShiftEnd;
        var known = _particulars;
        _particulars = known with
        {
            Name = report.Name ?? known.Name,
            Leader = report.Leader ?? known.Leader,
            Equipment = report.Equipment ?? known.Equipment,
            CapacityKg = report.CapacityKg ?? known.CapacityKg,
            CapacityCubicMetres = report.CapacityCubicMetres ?? known.CapacityCubicMetres,
            Pace = report.Pace ?? known.Pace,
            WorkRate = report.WorkRate ?? known.WorkRate,
            LoadingSeconds = report.LoadingMinutes is { } loading ? (int)Math.Round(loading * 60) : known.LoadingSeconds,
            UnloadingSeconds = report.UnloadingMinutes is { } unloading ? (int)Math.Round(unloading * 60) : known.UnloadingSeconds,
        };
    }

    /// <summary>Null until its role and place are known.</summary>
    public Unit? ToUnit(DateTimeOffset now) =>
        Role is not { } role || Place is not { } place
            ? null
            : _particulars with
            {
                Role = role,
                Node = place.Node,
                At = place.At,
                PositionAt = place.Since,
                HeardAt = HeardAt,
                Activity = Activity,
                DebrisCubicMetres = Quantities.Rounded(DebrisCubicMetres),
                ShiftEndSeconds = ShiftEnd is { } end ? Math.Max(0, Seconds.Until(end, now)) : null,
                AvailableSeconds = AvailableAt is { } from ? Math.Max(0, Seconds.Until(from, now)) : 0,
            };
}
