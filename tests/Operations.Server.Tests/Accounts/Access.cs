using System.Net.Http.Json;
using Microsoft.AspNetCore.SignalR.Client;
using Operations.Incidents;
using Operations.Server.Accounts;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Accounts.People;
using Operations.Server.Accounts.SignIn;

namespace Operations.Server.Tests.Accounts;

/// <summary>People, tokens and browsers for tests, all made through the API.</summary>
internal static class Access
{
    public const string Password = "correct horse battery";

    private static int _browsers;

    public static Task<HttpResponseMessage> SendAsync(this HttpClient http, HttpMethod method, string path, object? body = null) =>
        http.SendAsync(
            new HttpRequestMessage(method, path) { Content = body is null ? null : JsonContent.Create(body, options: OpsJson.Options) }
        );

    public static Task<T> CallAsync<T>(this HttpClient http, HttpMethod method, string path, object? body = null) =>
        TestIncident.ReadAsync<T>(http.SendAsync(method, path, body));

    public static Task<IssuedToken> IssueTokenAsync(this HttpClient admin, params Grant[] grants) =>
        admin.CallAsync<IssuedToken>(HttpMethod.Post, "/api/tokens", new NewToken("script", grants));

    public static async Task<string> AddPersonAsync(this HttpClient admin, params Grant[] grants) =>
        (
            await admin.CallAsync<PersonView>(HttpMethod.Post, "/api/people", new NewPerson($"Inés {Guid.NewGuid():N}", grants, Password))
        ).Name;

    /// <summary>Keeps cookies, and seems to come through a local proxy from an address of its own, so that tests share no throttle.</summary>
    public static HttpClient NewBrowser(Uri server)
    {
        var browser = ServerFixture.ClientOf(server, token: null);
        browser.DefaultRequestHeaders.Add("X-Requested-With", "test");
        browser.DefaultRequestHeaders.Add("X-Forwarded-For", $"192.0.2.{Interlocked.Increment(ref _browsers)}");
        return browser;
    }

    public static Task<HttpResponseMessage> SignInAsync(this HttpClient browser, string name, string password = Password) =>
        browser.SendAsync(HttpMethod.Post, "/auth/sign-in", new SignInRequest(name, password));

    public static async Task<HttpClient> SignedInAsync(Uri server, string name)
    {
        var browser = NewBrowser(server);
        (await browser.SignInAsync(name)).EnsureSuccessStatusCode();
        return browser;
    }

    public static Task<Me> MeAsync(this HttpClient http) => http.CallAsync<Me>(HttpMethod.Get, "/api/me");

    public static HubConnection HubAt(Uri server, string path, string? token) =>
        new HubConnectionBuilder().WithUrl(new Uri(server, path), http => http.AccessTokenProvider = () => Task.FromResult(token)).Build();

    public static Task ClosedAsync(this HubConnection hub) =>
        Patience.UntilAsync(() => Task.FromResult(hub.State), state => state is HubConnectionState.Disconnected);
}
