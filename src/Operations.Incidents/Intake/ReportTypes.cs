using System.Text.Json;
using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using static Operations.Incidents.Intake.ReportLimits;

namespace Operations.Incidents.Intake;

/// <summary>The fields of each type of report. Those that all types share are filled in by <see cref="ReportIntake"/>.</summary>
internal static class ReportTypes
{
    private static readonly Dictionary<string, Func<ReportFields, ReportPlaces, IncidentEvent>> Readers = new()
    {
        [nameof(RoadBlocked)] = (fields, places) =>
            places.OnRoads(
                new RoadBlocked(
                    [],
                    fields.Number("clearingMinutes", 0, MostClearingMinutes),
                    fields.Text("cause"),
                    fields.Text("equipment"),
                    fields.Time("earliestStart"),
                    fields.Number("debrisCubicMetres", 0, MostQuantity)
                )
                {
                    Id = "",
                    ObservedAt = default,
                }
            ),
        [nameof(RoadClosed)] = (fields, places) =>
            places.OnRoads(new RoadClosed([], fields.Text("cause")) { Id = "", ObservedAt = default }),
        [nameof(RoadCleared)] = (fields, places) =>
            places.OnRoads(new RoadCleared([], fields.Number("debrisCubicMetres", 0, MostQuantity)) { Id = "", ObservedAt = default }),
        [nameof(RoadsSeen)] = (_, places) => places.OnRoads(new RoadsSeen([]) { Id = "", ObservedAt = default }),
        [nameof(SweepRequested)] = (fields, places) =>
            new SweepRequested(places.SweptRoads(), fields.Text("name")) { Id = "", ObservedAt = default },
        [nameof(DebrisReported)] = (fields, places) =>
            new DebrisReported(places.OneRoad(), fields.Quantity("cubicMetres")) { Id = "", ObservedAt = default },
        [nameof(DebrisHauled)] = DebrisHauledFrom,
        [nameof(SiteReported)] = (fields, places) =>
            places.Placed(
                new SiteReported(
                    fields.Id("site"),
                    fields.Choice<SiteKind>("kind"),
                    Name: fields.Text("name"),
                    People: fields.Whole("people", 0, MostPeople)
                )
                {
                    Id = "",
                    ObservedAt = default,
                }
            ),
        [nameof(CommodityDefined)] = (fields, _) =>
            new CommodityDefined(
                fields.Id("commodity"),
                fields.Number("kgPerUnit", 1e-6, 1e5) ?? fields.Refuse<double>("kgPerUnit", "is required."),
                fields.Text("measure"),
                fields.Number("perPersonPerDay", 0, 1000)
            )
            {
                Id = "",
                ObservedAt = default,
            },
        [nameof(StockCounted)] = (fields, _) =>
            new StockCounted(fields.Id("site"), fields.Id("commodity"), fields.Quantity("quantity")) { Id = "", ObservedAt = default },
        [nameof(StockReceived)] = (fields, _) =>
            new StockReceived(fields.Id("site"), fields.Id("commodity"), fields.Quantity("quantity")) { Id = "", ObservedAt = default },
        [nameof(NeedReported)] = (fields, _) =>
            new NeedReported(
                fields.Id("need"),
                fields.Id("site"),
                fields.Id("commodity"),
                fields.Flag("daily") ? fields.Number("quantity", 0, MostQuantity) : fields.Quantity("quantity"),
                fields.Time("deadline"),
                fields.Whole("priority", 1, 5) ?? 1,
                fields.Flag("daily")
            )
            {
                Id = "",
                ObservedAt = default,
            },
        [nameof(NeedCancelled)] = (fields, _) => new NeedCancelled(fields.Id("need")) { Id = "", ObservedAt = default },
        [nameof(ReliefLoaded)] = (fields, _) =>
            new ReliefLoaded(fields.Id("unit"), fields.Id("site"), fields.Id("commodity"), fields.Quantity("quantity"))
            {
                Id = "",
                ObservedAt = default,
            },
        [nameof(ReliefDelivered)] = (fields, _) =>
            new ReliefDelivered(fields.Id("unit"), fields.Id("need"), fields.Quantity("quantity")) { Id = "", ObservedAt = default },
        [nameof(UnitReported)] = (fields, places) => places.Placed(UnitReportedFrom(fields, places)),
        [nameof(OrderAnswered)] = OrderAnsweredFrom,
        [nameof(ReportRetracted)] = (fields, _) => new ReportRetracted(fields.Id("report")) { Id = "", ObservedAt = default },
    };

    public static IncidentEvent? Read(ReportFields fields, ReportPlaces places) =>
        Readers.TryGetValue(fields.Id("type"), out var read)
            ? read(fields, places)
            : fields.Refuse<IncidentEvent>("type", $"must be one of {string.Join(", ", Readers.Keys)}.");

    private static DebrisHauled DebrisHauledFrom(ReportFields fields, ReportPlaces places)
    {
        var dump = fields.OptionalId("site");
        if (dump is not null && fields["road"] is not null)
        {
            fields.Refuse<string>("site", "give the road that the debris came from or the site that took it, not both.");
        }

        return new DebrisHauled(fields.Id("unit"), fields.Quantity("cubicMetres"), dump is null ? places.OneRoad() : null, dump)
        {
            Id = "",
            ObservedAt = default,
        };
    }

    private static OrderAnswered OrderAnsweredFrom(ReportFields fields, ReportPlaces places)
    {
        var state = fields.Choice<OrderState>("state") is { } given and not OrderState.Sent
            ? given
            : fields.Refuse<OrderState>("state", "must be one of seen, accepted, declined, done.");
        return new OrderAnswered(fields.Id("unit"), fields.Id("order"), state, fields.Text("reason", NoteLength))
        {
            Id = "",
            ObservedAt = default,
        };
    }

    private static UnitReported UnitReportedFrom(ReportFields fields, ReportPlaces places) =>
        new(fields.Id("unit"))
        {
            Id = "",
            ObservedAt = default,
            Role = fields.Choice<UnitRole>("role"),
            Name = fields.Text("name"),
            Leader = fields.Text("leader"),
            Equipment = fields.Texts("equipment", MostEquipment),
            CapacityKg = fields.Number("capacityKg", 0, 1e7),
            CapacityCubicMetres = fields.Number("capacityCubicMetres", 0, 1e4),
            Pace = fields.Number("pace", 0.1, 10),
            WorkRate = fields.Number("workRate", 0.1, 10),
            LoadingMinutes = fields.Number("loadingMinutes", 0, MostHandlingMinutes),
            UnloadingMinutes = fields.Number("unloadingMinutes", 0, MostHandlingMinutes),
            ShiftEnd = fields.Time("shiftEnd"),
            Activity = fields.Choice<UnitActivity>("activity"),
            Job = fields["job"] is { } job ? JobFrom(job, fields, places) : null,
            AvailableAt = fields.Time("availableAt"),
        };

    private static Job? JobFrom(JsonElement job, ReportFields fields, ReportPlaces places)
    {
        var parts = job.ValueKind == JsonValueKind.Object ? new ReportFields(job, "UTC") : null;
        if (parts?.Choice<JobKind>("kind") is not { } kind || parts.OptionalId("subject") is not { } subject)
        {
            return fields.Refuse<Job>("job", "must have a kind (clear, deliver, survey, haul or check) and a subject.");
        }

        var named = new Job(kind, subject);
        return !named.IsOnRoad || places.RoadNamed(subject, "job.subject") is RoadId ? named : null;
    }
}
