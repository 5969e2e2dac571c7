using System.Net.Http.Json;
using Operations.Incidents;
using Operations.Incidents.Orders;
using Operations.Planning.Plans;
using Operations.Server.Orders;

namespace Operations.Server.Tests.Desk;

internal static class DeskClient
{
    /// <summary>A truck at the ring's depot, with water for the village that is cut off.</summary>
    public static object[] WaterForTheVillage =>
        [
            .. Ring.CutOffVillage,
            new
            {
                type = "UnitReported",
                unit = "truck",
                role = "truck",
                node = "n0",
                capacityKg = 5000,
            },
            new
            {
                type = "StockCounted",
                site = "yard",
                commodity = "water",
                quantity = 9000,
            },
            new
            {
                type = "NeedReported",
                need = "water",
                site = "village",
                commodity = "water",
                quantity = 1500,
            },
        ];

    public static Task<HttpResponseMessage> SendAsync(this TestIncident incident, string route, object body) =>
        incident.Http.PostAsJsonAsync(incident.Path + route, body, OpsJson.Options);

    public static async Task ChangeAsync(this TestIncident incident, object patch) =>
        (await incident.Http.PatchAsJsonAsync(incident.Path, patch)).EnsureSuccessStatusCode();

    public static Task<Order[]> OrdersAsync(this TestIncident incident) => incident.GetAsync<Order[]>("/orders");

    public static Task<Released> ReleaseAsync(this TestIncident incident, Plan plan, params string[] units) =>
        incident.PostAsync<Released>("/orders", new { planVersion = plan.Version, units = units.Length > 0 ? units : null });

    public static Task<string> PageAsync(this TestIncident incident, string route) => incident.Http.GetStringAsync(incident.Path + route);

    public static async Task<Plan> SettledAsync(this TestIncident incident) =>
        await incident.PlanAsync((await incident.SituationAsync()).Sequence);
}
