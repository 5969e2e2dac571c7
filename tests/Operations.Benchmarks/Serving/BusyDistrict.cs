using Operations.Benchmarks.Scale;
using Operations.Formats;
using Operations.Incidents.Situations;
using Operations.Server.Networks;
using Operations.Server.Tests;
using Operations.Server.Tests.Faults;
using Operations.Simulation.Disasters;

namespace Operations.Benchmarks.Serving;

/// <summary>A district's disaster with a settled plan, on a server process of its own.</summary>
internal sealed record BusyDistrict(TestIncident Incident, Situation Situation)
{
    public static async Task<BusyDistrict> OpenAsync(OpsProcess server)
    {
        using var map = new MemoryStream();
        Workload.District.Generate().WriteOsm(map);
        var network = await TestIncident.ReadAsync<NetworkSummary>(
            server.Http.PostAsync("/api/networks?name=district.osm", new ByteArrayContent(map.ToArray()))
        );
        map.Position = 0;
        var disaster = DisasterGenerator.Generate(NetworkReader.Read(map, "district.osm").Network, Workload.District.Options);
        var incident = await TestIncident.OpenAsync(server.Http, network.Id);
        await incident.SettleAsync(Workload.Briefing(disaster).Cast<object>());
        return new BusyDistrict(incident, await incident.SituationAsync());
    }

    /// <summary>Nine in ten are positions. The tenth clears a road, blocks it again or changes a need, and so forces a search.</summary>
    public object Report(int number)
    {
        if (number % 10 == 0)
        {
            return News(number / 10);
        }

        var unit = Situation.Units[number % Situation.Units.Count];
        return new
        {
            id = $"position-{number}",
            observedAt = Situation.AsOf.AddMilliseconds(number),
            type = "UnitReported",
            unit = unit.Id,
            node = unit.Node,
        };
    }

    public object News(int number) =>
        (number % 3, Situation.Roads[number / 3 % Situation.Roads.Count], Situation.Needs[number % Situation.Needs.Count]) switch
        {
            (0, var road, _) => new
            {
                id = $"news-{number}",
                type = "RoadCleared",
                road.Road,
            },
            (1, var road, _) => new
            {
                id = $"news-{number}",
                type = "RoadBlocked",
                road.Road,
                clearingMinutes = 20 + (number % 160),
            },
            (_, _, var need) => new
            {
                id = $"news-{number}",
                type = "NeedReported",
                need = need.Id,
                need.Site,
                need.Commodity,
                need.Quantity,
                priority = 1 + (number % 5),
            },
        };
}
