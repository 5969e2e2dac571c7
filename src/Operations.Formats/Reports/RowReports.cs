using System.Text.Json.Nodes;
using Operations.Formats.Files;
using Operations.Formats.Tables;
using Operations.Incidents.Events;

namespace Operations.Formats.Reports;

/// <summary>Makes a report of each row of one table whose columns are mapped.</summary>
internal sealed class RowReports(TableReading table)
{
    private readonly Dictionary<string, int> _rowOfSubject = [];
    private readonly Dictionary<string, string> _placeOfSite = [];

    public Outcome Read(Row row)
    {
        if (
            Array.Find(row.Cells, cell => cell.Text is { Length: > 0 }).Text is { } first
            && !table.Table.IsLayer
            && Keywords.Totals.Match(first) is not null
        )
        {
            return Outcome.Skip("It is a row of totals.");
        }

        var values = new RowValues(row, table);
        var type = TypeOf(values);
        if (type is null or Keywords.Passable)
        {
            return Outcome.Skip(type is null ? "Its table is not imported, or what its rows are is not known." : "The road is passable.");
        }

        var observedAt = values.Time(Field.ObservedAt);
        var report = Body(type, values, observedAt).With("observedAt", observedAt).With("id", values.OptionalId(Field.ReportId));
        RequireUnique(report, row.Number);
        return new Outcome(report, ImpliedSite: ImpliedSite(type, values, observedAt));
    }

    private static JsonObject OnRoad(string type, RowValues values)
    {
        var report = ReportJson.Of(type).With("road", values.Table.Columns.Has(Field.RoadId) ? values.Text(Field.RoadId) : null);
        var (name, note) = (values.Text(Field.Name) ?? values.Text(Field.Road), values.Text(Field.Note, Limits.NoteLength));
        if (!report.ContainsKey("road") || values.Shape() is not null)
        {
            Placed(report, values, values.Text(Field.Address) ?? name);
        }

        // With no column for the cause, the description says "tree down", and the guess of the work follows from that.
        var cause = values.Text(Field.Cause) ?? (values.Table.Columns.Has(Field.Cause) ? null : values.Text(Field.Note, 80));
        report = type switch
        {
            nameof(RoadBlocked) => report
                .With("cause", cause)
                .With("clearingMinutes", values.ClearingMinutes())
                .With("equipment", values.Text(Field.Equipment)?.ToLowerInvariant())
                .With("earliestStart", values.Time(Field.EarliestStart)),
            nameof(RoadClosed) => report.With("cause", cause),
            nameof(SweepRequested) => report.With("name", name),
            _ => report,
        };
        return report.ContainsKey("road") ? report.WithNote(note) : report.WithNote(name, values.Text(Field.Road), note);
    }

    // A row with an address and no position is held, for a dispatcher to put on the map.
    private static JsonObject Placed(JsonObject report, RowValues values, string? address) =>
        values.Shape() is null && address is not null ? report.With("place", address) : report.WithShape(values.Shape());

    private static JsonObject Pinned(JsonObject report, RowValues values) =>
        values.Shape() is { NumPoints: > 1 } outline
            ? report.WithShape(outline.Centroid)
            : Placed(report, values, values.Text(Field.Address));

    private static string SiteOf(RowValues values) => values.Id(Field.Site, Field.Name, Field.Address);

    private static JsonObject Goods(JsonObject report, RowValues values) =>
        report
            .With("site", SiteOf(values))
            .With("commodity", Words.PlainDigits(values.Id(Field.Commodity)).ToLowerInvariant().TrimEnd('.'))
            .With("quantity", values.Quantity());

    private string? TypeOf(RowValues values)
    {
        if (table.Kind == RowKind.Mixed || (table.Kind != RowKind.Ignore && table.Columns.Has(Field.Type)))
        {
            return Keywords.ReportTypes.Match(values.Id(Field.Type))?.Meaning
                ?? throw values.Unreadable(Field.Type, "is not a type of report, such as RoadBlocked or SiteReported");
        }

        var usual = table.Kind switch
        {
            RowKind.Blockages => nameof(RoadBlocked),
            RowKind.Closures => nameof(RoadClosed),
            RowKind.Sites => nameof(SiteReported),
            RowKind.Needs => nameof(NeedReported),
            RowKind.Stock => nameof(StockCounted),
            RowKind.Units => nameof(UnitReported),
            RowKind.Survey => nameof(SweepRequested),
            _ => null,
        };
        var state = table.Kind is RowKind.Blockages or RowKind.Closures
            ? Keywords.RoadStates.Match(values.Text(Field.State) ?? "")?.Meaning
            : null;
        return state == Keywords.Open ? (table.OpenMeansCleared ? nameof(RoadCleared) : usual) : state ?? usual;
    }

    private JsonObject Body(string type, RowValues values, string? observedAt)
    {
        if (type is nameof(RoadBlocked) or nameof(RoadClosed) or nameof(RoadCleared) or nameof(SweepRequested))
        {
            return OnRoad(type, values);
        }

        var report = ReportJson.Of(type);
        report = type switch
        {
            nameof(SiteReported) => Site(report, values),
            nameof(NeedReported) => Need(report, values, observedAt),
            nameof(UnitReported) => Unit(report, values),
            nameof(ReliefLoaded) => Goods(report.With("unit", values.Id(Field.Unit)), values),
            nameof(ReliefDelivered) => report
                .With("unit", values.Id(Field.Unit))
                .With("need", values.Id(Field.Need))
                .With("quantity", values.Quantity()),
            _ => Goods(report, values),
        };
        return report.WithNote(values.Text(Field.Note, Limits.NoteLength));
    }

    private JsonObject Site(JsonObject report, RowValues values)
    {
        var kind = values.Text(Field.Kind) is not { } word
            ? table.SiteKind
            : Keywords.SiteKinds.FindIn(word)
                ?? table.NamedSiteKind
                ?? throw values.Unreadable(Field.Kind, "is not a kind of site: depot, settlement, shelter, hospital or dump");
        var given = values.OptionalId(table.Columns.Has(Field.Name) ? [Field.Site, Field.Id] : [Field.Id]);
        var name = values.Text(Field.Name) ?? (given == values.OptionalId(Field.Site) ? null : values.Text(Field.Site));
        Pinned(report.With("kind", kind).With("name", name), values).With("people", values.People());

        // With no ids, two villages of one name are told apart by where they lie.
        var place = report["at"] is { } at ? $"{at["lat"]} {at["lon"]}" : report.TextOf("place")!;
        var id = given ?? values.OptionalId(Field.Name, Field.Site) ?? Words.Shorten(place, 60);
        return report.With(
            "site",
            given is null && !_placeOfSite.TryAdd(id, place) && _placeOfSite[id] != place ? $"{id} ({Words.Shorten(place, 60)})" : id
        );
    }

    private JsonObject Need(JsonObject report, RowValues values, string? observedAt)
    {
        Goods(report, values).With("deadline", values.Time(Field.Deadline)).With("priority", values.Priority());
        var stem = Words.Shorten($"{report["site"]} {report["commodity"]} {report.TextOf("deadline")?[..10]}".TrimEnd(), 180);
        var free = Enumerable
            .Range(1, 1000)
            .Select(count => count == 1 ? stem : $"{stem} {count}")
            .FirstOrDefault(id => !_rowOfSubject.ContainsKey($"need {id}|{observedAt}"));
        return report.With("need", values.OptionalId(Field.Need, Field.Id) ?? free ?? stem);
    }

    private JsonObject Unit(JsonObject report, RowValues values)
    {
        var role =
            values.Text(Field.Role) is { } word
                ? Keywords.Roles.FindIn(word) ?? throw values.Unreadable(Field.Role, "is not a role: crew, truck, scout or hauler")
            : table.Kind == RowKind.Units ? table.Role
            : null;
        var equipment = values
            .Text(Field.Equipment)
            ?.ToLowerInvariant()
            .Split([',', ';', '|', '\n', '、'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        report
            .With("unit", values.Id(Field.Unit, Field.Id, Field.Name))
            .With("role", role)
            .With("name", values.Text(Field.Name))
            .With("leader", values.Text(Field.Leader))
            .With("equipment", equipment is null ? null : new JsonArray([.. equipment.Select(item => JsonValue.Create(item))]))
            .With("capacityKg", values.CapacityKg())
            .With("capacityCubicMetres", values.CubicMetres())
            .With("shiftEnd", values.Time(Field.ShiftEnd));
        return values.Shape() is not null
            ? Pinned(report, values)
            : report.With("place", values.Text(Field.Site) ?? values.Text(Field.Address));
    }

    private JsonObject? ImpliedSite(string type, RowValues values, string? observedAt) =>
        type is nameof(NeedReported) or nameof(StockCounted) && values.Shape() is not null
            ? Pinned(ReportJson.Of(nameof(SiteReported)).With("site", SiteOf(values)), values)
                .With("kind", type == nameof(StockCounted) ? "depot" : table.SiteKind)
                .With("name", values.Text(Field.Name) ?? SiteOf(values))
                .With("people", values.People())
                .With("observedAt", observedAt)
            : null;

    // Of two rows on one subject at one time only one could hold, and nothing says which.
    private void RequireUnique(JsonObject report, int row)
    {
        var subject = report.TextOf("type") switch
        {
            nameof(SiteReported) => $"site {report["site"]}",
            nameof(NeedReported) => $"need {report["need"]}",
            nameof(UnitReported) => $"unit {report["unit"]}",
            nameof(StockCounted) => $"stock of {report["commodity"]} at {report["site"]}",
            _ => null,
        };
        var key = $"{subject}|{report["observedAt"]}";
        if (subject is not null && !_rowOfSubject.TryAdd(key, row))
        {
            throw new RowException($"Row {_rowOfSubject[key]} gives the {subject} already.");
        }
    }
}
