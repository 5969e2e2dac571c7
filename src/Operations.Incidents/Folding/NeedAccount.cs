using System.Collections.Immutable;
using Operations.Incidents.Events;
using Operations.Incidents.Situations;

namespace Operations.Incidents.Folding;

/// <summary>What was asked for under one need, and what has come.</summary>
internal sealed record NeedAccount
{
    private static readonly TimeSpan Day = TimeSpan.FromDays(1);

    /// <summary>The newest; null while only deliveries or a cancellation are known.</summary>
    public NeedReported? Report { get; init; }

    public bool Cancelled { get; init; }

    public double Delivered { get; init; }

    /// <summary>Deliveries from before the first report, whose commodity is not known yet.</summary>
    public ImmutableList<ReliefDelivered> Early { get; init; } = [];

    private DateTimeOffset? Due { get; init; }

    /// <summary>What has come since the report, or since a daily need last fell due.</summary>
    private double Paid { get; init; }

    /// <summary>What a daily need was short when it last fell due.</summary>
    private double Arrears { get; init; }

    public NeedAccount Revised(NeedReported report, DateTimeOffset at) =>
        new()
        {
            Report = report,
            Delivered = Delivered,
            Due = report.Deadline ?? (report.Daily ? at + Day : null),
        };

    public NeedAccount After(ReliefDelivered delivery) =>
        this with
        {
            Delivered = Delivered + delivery.Quantity,
            Paid = Paid + delivery.Quantity,
            Early = Report is null ? Early.Add(delivery) : Early,
        };

    /// <summary>Lets a daily need fall due up to now. One day's shortfall at most is carried: nobody drinks last week's water.</summary>
    public NeedAccount RolledTo(DateTimeOffset now, double quantity)
    {
        if (Report is not { Daily: true } || Due is not { } due || now <= due)
        {
            return this;
        }

        var days = (int)Math.Ceiling((now - due) / Day);
        var balance = Arrears + (days * quantity) - Paid;
        return this with { Due = due + (days * Day), Arrears = Math.Clamp(balance, 0, quantity), Paid = Math.Max(0, -balance) };
    }

    /// <summary>Null when nothing is owed.</summary>
    public Need? Owed(double quantity, DateTimeOffset now)
    {
        var owed = Arrears + quantity - Paid;
        var due = Paid < Arrears - Quantities.Nothing ? Due - Day : Due;
        return Report is not { } report || Cancelled || owed <= Quantities.Nothing
            ? null
            : new Need(
                report.Need,
                report.Site,
                report.Commodity,
                Quantities.Rounded(owed),
                due is { } deadline ? Seconds.Until(deadline, now) : null,
                report.Priority,
                Quantities.Rounded(Delivered)
            )
            {
                Report = report.Id,
                Daily = report.Daily ? true : null,
            };
    }
}
