using System.Diagnostics;
using System.Net;
using Operations.Roads;
using Operations.Server.Accounts;
using Operations.Server.Accounts.People;
using Operations.Server.Accounts.SignIn;

namespace Operations.Server.Tests.Accounts;

[Collection(typeof(OnConfiguredServer))]
public sealed class SettingsTests(ConfiguredServer configured)
{
    private Uri Url => configured.Server.Url;

    [Fact]
    public async Task Whoever_comes_from_the_provider_has_no_role_until_given_one_and_cannot_take_over_an_account()
    {
        using var admin = ServerFixture.ClientOf(Url);
        using var browser = Access.NewBrowser(Url);
        Assert.Equal("Civil Protection", (await browser.CallAsync<SignInOptions>(HttpMethod.Get, "/auth/options")).Provider);

        Assert.Equal("/", await ThroughProviderAsync(browser, "subject-1", "Admin"));
        var me = await browser.MeAsync();
        Assert.Equal(("admin-2", 0, PasswordChange.NotOffered), (me.Name, me.Grants.Count, me.PasswordChange));
        await browser.GetAsync("/api/people").IsRefusedAsync(HttpStatusCode.Forbidden, "no role");

        await admin.SendAsync(HttpMethod.Put, "/api/people/admin-2", new PersonChange([new Grant(Role.Observer)]));
        using var again = Access.NewBrowser(Url);
        await ThroughProviderAsync(again, "subject-1", "renamed");
        Assert.Equal([new Grant(Role.Observer)], (await again.MeAsync()).Grants);

        await admin.SendAsync(HttpMethod.Put, "/api/people/admin-2", new PersonChange([], Disabled: true));
        Assert.Equal("/?signIn=disabled", await ThroughProviderAsync(again, "subject-1", "renamed"));
    }

    [Fact]
    public async Task A_token_meant_for_another_client_signs_nobody_in()
    {
        using var browser = Access.NewBrowser(Url);

        Assert.Equal("/?signIn=providerFailed", await ThroughProviderAsync(browser, "subject-2", "eve", audience: "other"));
        Assert.Equal(HttpStatusCode.Unauthorized, (await browser.GetAsync("/api/me")).StatusCode);
    }

    [Fact]
    public async Task No_secret_reaches_the_log()
    {
        using var admin = ServerFixture.ClientOf(Url);
        using var browser = Access.NewBrowser(Url);
        var (name, token) = (await admin.AddPersonAsync(), await admin.IssueTokenAsync(new Grant(Role.Observer)));
        var link = await admin.CallAsync<SignInLink>(HttpMethod.Post, "/api/sign-in-links");

        await browser.SignInAsync(name, $"{Access.Password}!");
        await browser.SignInAsync(Access.Password);
        await browser.SignInAsync(name);
        await browser.GetAsync(link.Path);
        await browser.PostAsync($"/hubs/operations/negotiate?access_token={token.Secret}", null);
        await ThroughProviderAsync(browser, "subject-3", "eve", audience: "other");

        Assert.Contains(configured.Lines, line => line.Contains(name, StringComparison.Ordinal));
        string[] secrets = [Access.Password, token.Secret, link.Path.Split('=')[1], ServerFixture.AdminToken, TestProvider.ClientSecret];
        Assert.DoesNotContain(configured.Lines, line => secrets.Any(line.Contains));
    }

    [Fact]
    public async Task The_recover_command_gives_a_way_in_while_the_server_runs()
    {
        string[] arguments = ["recover", "--database", configured.Options.Database, "--url", Url.AbsoluteUri];
        var program = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "ops.exe" : "ops");
        using var recover = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var printed = await recover.StandardOutput.ReadToEndAsync();
        using var browser = Access.NewBrowser(Url);

        await browser.GetAsync(printed.Trim().Split(' ')[^1]);

        var me = await browser.MeAsync();
        Assert.Equal(("admin", new Grant(Role.Administrator), PasswordChange.Free), (me.Name, me.Grants.Single(), me.PasswordChange));
    }

    [Fact]
    public async Task A_background_map_may_be_fetched_from_but_runs_nothing()
    {
        using var admin = ServerFixture.ClientOf(Url);
        var policy = (await admin.GetAsync("/health")).Headers.GetValues("Content-Security-Policy").Single();

        Assert.Contains("connect-src 'self' https://maps.example.org https://tiles.example.org;", policy, StringComparison.Ordinal);
        Assert.Contains("script-src 'self';", policy, StringComparison.Ordinal);
        Assert.Equal("https://maps.example.org/style.json?key=1", (await admin.MeAsync()).MapStyle);
    }

    [Theory]
    [InlineData("OIDC_AUTHORITY", "http://provider.example.org")]
    [InlineData("MAP_STYLE", "style.json; script-src *")]
    [InlineData("TRUSTED_PROXIES", "proxy")]
    [InlineData("REQUESTS_PER_SECOND", "0")]
    [InlineData("PUBLIC_URL", "ops.example.org")]
    [InlineData("TLS_CERTIFICATE", "missing.pem")]
    public void A_wrong_setting_stops_the_start_and_is_named(string setting, string value)
    {
        var options = configured.Options with { Settings = new Dictionary<string, string?> { [setting] = value } };
        Assert.Contains(
            $"OPS_{setting}",
            Assert.Throws<BadInputException>(() => OpsServer.Build(options)).Message,
            StringComparison.Ordinal
        );
    }

    /// <summary>Follows the redirects there and back, and returns the page that they end on.</summary>
    private async Task<string> ThroughProviderAsync(
        HttpClient browser,
        string subject,
        string name,
        string audience = TestProvider.ClientId
    )
    {
        (configured.Provider.Person, configured.Provider.Audience) = ((subject, name), audience);
        var next = new Uri(Url, "/auth/oidc");
        for (var hop = 0; hop < 3; hop++)
        {
            next = (await browser.GetAsync(next)).Headers.Location!;
        }

        return next.OriginalString;
    }
}
