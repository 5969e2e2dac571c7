using System.Text;
using Operations.Server.Imports;

namespace Operations.Server.Tests.Imports;

internal static class ImportCalls
{
    public static Task<HttpResponseMessage> SendAsync(this TestIncident incident, byte[] file, string route = "", string query = "") =>
        incident.Http.PostAsync($"{incident.Path}/imports{route}?name=file&{query}", new ByteArrayContent(file));

    public static Task<HttpResponseMessage> SendAsync(this TestIncident incident, string text, string route = "", string query = "") =>
        incident.SendAsync(Encoding.UTF8.GetBytes(text), route, query);

    public static Task<ImportPreview> PreviewAsync(this TestIncident incident, string text, string query = "") =>
        TestIncident.ReadAsync<ImportPreview>(incident.SendAsync(text, "/preview", query));

    public static Task<ImportPreview> ImportAsync(this TestIncident incident, string text, string query = "") =>
        TestIncident.ReadAsync<ImportPreview>(incident.SendAsync(text, "", query));

    public static async Task DeleteAsync(this TestIncident incident, string route) =>
        (await incident.Http.DeleteAsync(incident.Path + route)).EnsureSuccessStatusCode();

    public static async Task<string> ShutRoadsAsync(this TestIncident incident) =>
        string.Join(' ', (await incident.SituationAsync()).Roads.Select(road => road.Road));
}
