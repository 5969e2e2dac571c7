using Operations.Incidents;
using Operations.Roads;

namespace Operations.Server.Forms;

/// <summary>What a form says that the incident's log does not know. Whatever is left out stays blank, for a pen.</summary>
/// <param name="Lang">en or es.</param>
/// <param name="From">The start of the operational period; in the incident's time unless it has an offset.</param>
/// <param name="Chief">The operations section chief.</param>
/// <param name="Supervisor">The group supervisor.</param>
/// <param name="Agency">A unit's home agency.</param>
internal sealed record FormQuery(
    string? Lang,
    string? Unit,
    string? From,
    string? To,
    string? Chief,
    string? Supervisor,
    string? Instructions,
    string? Communications,
    string? Agency,
    string? PreparedBy,
    string? ApprovedBy
)
{
    public bool IsSpanish() =>
        Lang?.Split('-')[0] switch
        {
            null or "" or "en" => false,
            "es" => true,
            _ => throw new BadInputException("lang: must be en or es."),
        };

    public (DateTimeOffset From, DateTimeOffset To) Period(
        string zone,
        DateTimeOffset defaultFrom,
        Func<DateTimeOffset, DateTimeOffset> defaultTo
    )
    {
        var from = string.IsNullOrEmpty(From) ? defaultFrom : IncidentTime.Parse(From, zone, "from");
        var to = string.IsNullOrEmpty(To) ? defaultTo(from) : IncidentTime.Parse(To, zone, "to");
        return to >= from ? (from, to) : throw new BadInputException("to: must not be before from.");
    }
}
