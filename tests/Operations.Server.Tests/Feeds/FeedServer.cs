using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Operations.Roads;

namespace Operations.Server.Tests.Feeds;

/// <summary>A neighbouring agency's web server, on a loopback port of the test's own.</summary>
internal sealed class FeedServer : IAsyncDisposable
{
    private readonly WebApplication _app;
    private int _requests;

    private FeedServer()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        _app = builder.Build();
        _app.Run(context =>
        {
            Interlocked.Increment(ref _requests);
            return Answer(context);
        });
    }

    public RequestDelegate Answer { get; set; } = _ => Task.CompletedTask;

    public int Requests => _requests;

    public Uri Url => new($"{_app.Urls.Single()}/closures?key=secret");

    public static async Task<FeedServer> StartAsync(string body = "")
    {
        var server = new FeedServer();
        server.Serve(body);
        await server._app.StartAsync();
        return server;
    }

    /// <summary>
    /// A layer with no ids, whose lines lie on these roads of the <see cref="Ring"/>. A null is a feature with no geometry.
    /// </summary>
    public static string Snapshot(string name, params int?[] roads) =>
        JsonSerializer.Serialize(
            new
            {
                features = roads.Select(road => new
                {
                    properties = new { name },
                    geometry = road is null
                        ? null
                        : new
                        {
                            type = "LineString",
                            coordinates = Ring
                                .Network.ShapeOf(new RoadId(road.Value))
                                .ToArray()
                                .Select(point => new[] { point.Lon, point.Lat, 0 }),
                        },
                }),
            }
        );

    public void Serve(string body, int status = 200) =>
        Answer = context =>
        {
            context.Response.StatusCode = status;
            return context.Response.WriteAsync(body);
        };

    public ValueTask DisposeAsync() => _app.DisposeAsync();
}
