using System.Net;
using System.Net.WebSockets;
using Operations.Server.Accounts;
using Operations.Server.Accounts.People;
using Operations.Server.Accounts.SignIn;

namespace Operations.Server.Tests.Accounts;

public sealed class SignInTests(ServerFixture server)
{
    private static readonly Grant Dispatcher = new(Role.Dispatcher);

    [Fact]
    public async Task A_name_signs_in_however_it_is_typed_and_a_copied_cookie_dies_with_the_session()
    {
        var name = await server.Http.AddPersonAsync(Dispatcher);
        using var browser = Access.NewBrowser(server.Url);
        using var copy = Access.NewBrowser(server.Url);

        var cookie = (await browser.SignInAsync($" {name.ToUpperInvariant()} ")).Headers.GetValues("Set-Cookie").Single();
        copy.DefaultRequestHeaders.Add("Cookie", cookie.Split(';')[0]);
        Assert.Contains("httponly", cookie, StringComparison.Ordinal);
        Assert.Equal(name, (await copy.MeAsync()).Name);

        await browser.SendAsync(HttpMethod.Post, "/auth/sign-out");
        await copy.GetAsync("/api/me").IsRefusedAsync(HttpStatusCode.Unauthorized, "revoked");
    }

    [Fact]
    public async Task Wrong_passwords_are_throttled_without_locking_the_person_out_elsewhere()
    {
        var name = await server.Http.AddPersonAsync(Dispatcher);
        using var guesser = Access.NewBrowser(server.Url);

        var answers = await Task.WhenAll(
            Enumerable.Range(0, SignInThrottle.MostForOneName + 3).Select(guess => guesser.SignInAsync(name, $"{guess}"))
        );

        Assert.Equal(SignInThrottle.MostForOneName, answers.Count(answer => answer.StatusCode is HttpStatusCode.Unauthorized));
        var refused = await guesser.SignInAsync(name);
        Assert.Equal(HttpStatusCode.TooManyRequests, refused.StatusCode);
        Assert.InRange(refused.Headers.RetryAfter!.Delta!.Value, TimeSpan.FromSeconds(1), SignInThrottle.Window);
        using var person = await Access.SignedInAsync(server.Url, name);
        Assert.Equal(name, (await person.MeAsync()).Name);
    }

    [Theory]
    [InlineData("nobody")]
    [InlineData("")]
    [InlineData("a\0b")]
    [InlineData("\uFFFE")]
    public async Task An_unknown_name_gets_the_same_answer_as_a_wrong_password(string name)
    {
        using var browser = Access.NewBrowser(server.Url);
        await browser.SignInAsync(name).IsRefusedAsync(HttpStatusCode.Unauthorized, "The name or the password is wrong.");
    }

    [Fact]
    public async Task A_link_signs_in_one_browser_once_and_lets_it_replace_a_forgotten_password()
    {
        var name = await server.Http.AddPersonAsync(Dispatcher);
        using var elsewhere = await Access.SignedInAsync(server.Url, name);
        var link = await server.Http.CallAsync<SignInLink>(HttpMethod.Post, $"/api/sign-in-links?name={Uri.EscapeDataString(name)}");
        HttpClient[] browsers = [.. Enumerable.Range(0, 4).Select(_ => Access.NewBrowser(server.Url))];

        var pages = await Task.WhenAll(
            browsers.Select(async browser => (await browser.GetAsync($"{link.Path}&to=//example.org")).Headers.Location!.OriginalString)
        );

        Assert.Equal(["/", "/?signIn=linkUsed", "/?signIn=linkUsed", "/?signIn=linkUsed"], pages.Order(StringComparer.Ordinal));
        var winner = browsers[Array.IndexOf(pages, "/")];
        await SetPasswordAsync(winner, "short").IsRefusedAsync(HttpStatusCode.BadRequest, "password:");
        (await SetPasswordAsync(winner, "a new long password")).EnsureSuccessStatusCode();
        await SetPasswordAsync(winner, "yet another password").IsRefusedAsync(HttpStatusCode.BadRequest, "current:");
        await elsewhere.GetAsync("/api/me").IsRefusedAsync(HttpStatusCode.Unauthorized, "revoked");
        (await elsewhere.SignInAsync(name, "a new long password")).EnsureSuccessStatusCode();
    }

    [Fact]
    public async Task A_link_is_no_bearer_token()
    {
        var link = await server.Http.CallAsync<SignInLink>(HttpMethod.Post, "/api/sign-in-links");
        using var http = server.NewClient(link.Path.Split('=')[1]);
        await http.GetAsync("/api/me").IsRefusedAsync(HttpStatusCode.Unauthorized, "unknown");
    }

    [Fact]
    public async Task Another_site_cannot_use_the_cookie()
    {
        var (incident, name) = (await server.OpenIncidentAsync(), await server.Http.AddPersonAsync(Dispatcher));
        using var browser = Access.NewBrowser(server.Url);
        var cookie = (await browser.SignInAsync(name)).Headers.GetValues("Set-Cookie").Single().Split(';')[0];

        browser.DefaultRequestHeaders.Remove("X-Requested-With");
        await browser
            .SendAsync(HttpMethod.Post, $"{incident.Path}/reports", Array.Empty<object>())
            .IsRefusedAsync(HttpStatusCode.Forbidden, "X-Requested-With");
        await browser.SignInAsync(name).IsRefusedAsync(HttpStatusCode.Forbidden, "X-Requested-With");
        Assert.Equal(HttpStatusCode.SwitchingProtocols, await OpenSocketAsync(cookie, server.Url.GetLeftPart(UriPartial.Authority)));
        Assert.Equal(HttpStatusCode.Forbidden, await OpenSocketAsync(cookie, "http://127.0.0.1:1"));
    }

    [Theory]
    [InlineData("""{"name":"unit:c1","grants":[]}""", "name:")]
    [InlineData("""{"name":"ana","grants":[{"role":"unit","unit":"c1"}]}""", "joining a phone")]
    [InlineData("""{"name":"ana","grants":[{}]}""", "role")]
    [InlineData("""{"name":"ana","grants":[null]}""", "needs a role")]
    [InlineData("""{"name":"ana","grants":[{"role":"observer","incident":""}]}""", "incident")]
    public async Task A_malformed_person_or_token_is_refused_with_the_cause(string json, string cause)
    {
        foreach (var path in new[] { "/api/people", "/api/tokens" })
        {
            await server
                .Http.PostAsync(path, new StringContent(json, null, "application/json"))
                .IsRefusedAsync(HttpStatusCode.BadRequest, cause);
        }
    }

    [Fact]
    public async Task Every_answer_carries_a_policy_that_allows_no_inline_or_foreign_code()
    {
        var policy = (await server.Http.GetAsync("/health")).Headers.GetValues("Content-Security-Policy").Single();

        Assert.Contains("script-src 'self';", policy, StringComparison.Ordinal);
        Assert.DoesNotContain("unsafe", policy, StringComparison.Ordinal);
    }

    private static Task<HttpResponseMessage> SetPasswordAsync(HttpClient browser, string password) =>
        browser.SendAsync(HttpMethod.Put, "/api/me/password", new NewPassword(password));

    private async Task<HttpStatusCode> OpenSocketAsync(string cookie, string origin)
    {
        using var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true, Proxy = null } };
        socket.Options.SetRequestHeader("Cookie", cookie);
        socket.Options.SetRequestHeader("Origin", origin);
        await socket
            .ConnectAsync(new Uri($"ws://{server.Url.Authority}/hubs/operations"), default)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        return socket.HttpStatusCode;
    }
}
