using System.Net;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.DependencyInjection;
using Operations.Server.Accounts;
using Operations.Server.Accounts.Guards;
using Operations.Server.Tests.Field;

namespace Operations.Server.Tests.Accounts;

/// <summary>Walks every route and hub method that the server has, as every role.</summary>
public sealed partial class RuleTests(ServerFixture server)
{
    private static readonly string[] OpenToAll = ["/auth/", "/health", "/openapi/"];

    /// <summary>Written out here, apart from the code that decides. On another's incident a role has none of them.</summary>
    private static readonly Dictionary<Role, Right[]> Rights = new()
    {
        [Role.Administrator] = [Right.SignedIn, Right.Observe, Right.Report, Right.Dispatch, Right.Prepare, Right.Administer],
        [Role.Dispatcher] = [Right.SignedIn, Right.Observe, Right.Report, Right.Dispatch, Right.Prepare],
        [Role.Observer] = [Right.SignedIn, Right.Observe],
        [Role.Feed] = [Right.SignedIn, Right.Report],
        [Role.Unit] = [Right.Field],
    };

    public static TheoryData<string> Roles => [.. Enum.GetNames<Role>()];

    private IEnumerable<RouteEndpoint> Endpoints =>
        server.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>();

    private IEnumerable<(HttpMethod Method, string Pattern, Right? Right)> Routes =>
        Endpoints
            .Where(endpoint => PatternOf(endpoint).StartsWith("/api/", StringComparison.Ordinal))
            .SelectMany(endpoint =>
                (endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? [HttpMethods.Get]).Select(method =>
                    (new HttpMethod(method), PatternOf(endpoint), endpoint.Metadata.GetMetadata<NeedsAttribute>()?.Right)
                )
            );

    private IEnumerable<(string Path, MethodInfo Method)> HubMethods =>
        Endpoints
            .Where(endpoint => !PatternOf(endpoint).EndsWith("/negotiate", StringComparison.Ordinal))
            .SelectMany(endpoint =>
                (endpoint.Metadata.GetMetadata<HubMetadata>()?.HubType.GetMethods(BindingFlags.Public | BindingFlags.Instance) ?? [])
                    .Where(method => method.GetBaseDefinition().DeclaringType!.Assembly == typeof(OpsServer).Assembly)
                    .Select(method => (PatternOf(endpoint), method))
            );

    [Fact]
    public void Every_route_and_hub_method_has_a_rule()
    {
        string[] expected = [.. OpenToAll, "/api/", "/hubs/"];

        Assert.NotEmpty(HubMethods);
        Assert.DoesNotContain(Routes, route => route.Right is null);
        Assert.DoesNotContain(HubMethods, hub => HubGuard.RightOf(hub.Method) is null);
        Assert.DoesNotContain(Endpoints.Select(PatternOf), pattern =>
            !expected.Any(prefix => pattern.StartsWith(prefix, StringComparison.Ordinal))
        );
    }

    [Fact]
    public void An_observer_can_change_nothing()
    {
        // These only take a question that is too long for a query string, or the caller's own password.
        string[] harmless = ["/api/networks/{id}/shapes", "/api/me/password"];

        Assert.DoesNotContain(Routes, route =>
            route.Method != HttpMethod.Get && route.Right is Right.Observe or Right.SignedIn && !harmless.Contains(route.Pattern)
        );
    }

    [Theory]
    [InlineData(null)]
    [InlineData("ops_nobody-issued-this")]
    public async Task A_stranger_gets_401_everywhere(string? token)
    {
        using var stranger = server.NewClient(token);
        var hubs = HubMethods.Select(hub => (HttpMethod.Post, $"{hub.Path}/negotiate"));
        foreach (
            var (method, pattern) in Routes
                .Select(route => (route.Method, route.Pattern))
                .Concat(hubs)
                .Append((HttpMethod.Get, "/API/nothing"))
        )
        {
            Assert.Equal((pattern, HttpStatusCode.Unauthorized), (pattern, await StatusAsync(stranger, method, pattern, "any")));
        }
    }

    [Theory]
    [MemberData(nameof(Roles))]
    public async Task A_role_passes_exactly_the_routes_of_its_rights_and_only_on_its_incident(string name)
    {
        var role = Enum.Parse<Role>(name);
        var (own, other) = (await server.OpenIncidentAsync(), await server.OpenIncidentAsync());
        using var http = server.NewClient(await SecretAsync(role, own));

        // A phone's own DELETE gives up its credential, so those go last.
        foreach (var (method, pattern, right) in Routes.OrderBy(route => (route.Method == HttpMethod.Delete, route.Right is Right.Field)))
        {
            var isOnIncident = pattern.StartsWith("/api/incidents/{", StringComparison.Ordinal);
            // The role is granted on one incident, which is too little to run the server.
            var allowed = Rights[role].Contains(right!.Value) && (right is not Right.Administer || isOnIncident);
            var status = await StatusAsync(http, method, pattern, isOnIncident ? own.Id : "1");
            Assert.True(
                status is not HttpStatusCode.Unauthorized && allowed == (status is not HttpStatusCode.Forbidden),
                $"{method} {pattern}: {status}"
            );
            if (isOnIncident)
            {
                Assert.Equal((pattern, HttpStatusCode.Forbidden), (pattern, await StatusAsync(http, method, pattern, other.Id)));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Roles))]
    public async Task A_role_passes_exactly_the_hub_methods_of_its_rights_and_only_on_its_incident(string name)
    {
        var role = Enum.Parse<Role>(name);
        var (own, other) = (await server.OpenIncidentAsync(), await server.OpenIncidentAsync());
        var secret = await SecretAsync(role, own);
        foreach (var (path, method) in HubMethods)
        {
            var right = HubGuard.RightOf(method)!.Value;
            Assert.Equal((method.Name, Rights[role].Contains(right)), (method.Name, await PassesAsync(path, method, secret, own.Id)));
            if (right is not Right.SignedIn && method.GetParameters().Any(parameter => parameter.ParameterType == typeof(string)))
            {
                Assert.False(await PassesAsync(path, method, secret, other.Id), method.Name);
            }
        }
    }

    [Fact]
    public async Task A_dispatcher_sees_only_their_incidents_and_those_that_they_open()
    {
        var (own, other) = (await server.OpenIncidentAsync(), await server.OpenIncidentAsync());
        var name = await server.Http.AddPersonAsync(new Grant(Role.Dispatcher, own.Id));
        using var browser = await Access.SignedInAsync(server.Url, name);

        var opened = await TestIncident.OpenAsync(browser, own.Network);
        await opened.ReportAsync(Ring.Blocked("r1"));

        var listed = await browser.GetStringAsync("/api/incidents");
        Assert.Equal(
            [true, true, false],
            new[] { own, opened, other }.Select(incident => listed.Contains(incident.Id, StringComparison.Ordinal))
        );
        Assert.All(await server.LogOfAsync(opened), entry => Assert.Equal(name, entry.Sender));
    }

    private static string PatternOf(RouteEndpoint endpoint) => $"/{endpoint.RoutePattern.RawText!.Trim('/')}";

    private static async Task<HttpStatusCode> StatusAsync(HttpClient http, HttpMethod method, string pattern, string first)
    {
        var path = Parameter().Replace(Parameter().Replace(pattern, first, 1), "1");
        using var request = new HttpRequestMessage(method, path) { Content = method == HttpMethod.Get ? null : new ByteArrayContent([]) };
        using var answer = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        return answer.StatusCode;
    }

    [GeneratedRegex(@"\{[^}]+\}")]
    private static partial Regex Parameter();

    private async Task<string> SecretAsync(Role role, TestIncident incident) =>
        role is Role.Unit
            ? (await TestPhone.JoinNewAsync(server, incident)).Secret
            : (await server.Http.IssueTokenAsync(new Grant(role, incident.Id))).Secret;

    private async Task<bool> PassesAsync(string path, MethodInfo method, string secret, string incident)
    {
        await using var hub = Access.HubAt(server.Url, path, secret);
        object[] arguments =
        [
            .. method.GetParameters().Where(parameter => parameter.ParameterType == typeof(string)).Select(_ => incident),
        ];
        try
        {
            await hub.StartAsync();
            await (
                method.ReturnType.IsAssignableTo(typeof(Task)) || method.ReturnType == typeof(void)
                    ? hub.InvokeCoreAsync(method.Name, arguments)
                    : hub.StreamAsyncCore<object>(method.Name, arguments).FirstAsync().AsTask()
            );
            return true;
        }
        catch (Exception error)
            when (error is HttpRequestException { StatusCode: HttpStatusCode.Forbidden }
                || (error is HubException && error.Message.Contains("has no role", StringComparison.Ordinal))
            )
        {
            return false;
        }
    }
}
