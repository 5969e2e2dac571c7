using System.IO.Compression;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.Caching.Memory;
using Operations.Server.Networks;

namespace Operations.Server.Maps;

/// <summary>Serves tiles, and keeps those last used. A network never changes, so neither do they.</summary>
internal sealed class TileRoutes(NetworkStore networks) : IDisposable
{
    public const string ContentType = "application/vnd.mapbox-vector-tile";

    private readonly MemoryCache _tiles = new(new MemoryCacheOptions { SizeLimit = 64 << 20 });

    public async Task<FileStreamHttpResult> GetAsync(string id, TileAddress address, HttpContext http)
    {
        if (!address.Exists)
        {
            throw RefusedException.NotFound($"There is no tile {address.Zoom}/{address.X}/{address.Y}.");
        }

        var network = await networks.GetAsync(id, http.RequestAborted);
        var gzipped = new MemoryStream(_tiles.GetOrCreate((id, address), entry =>
            {
                var tile = new TileCutter(network, address).Cut();
                entry.Size = tile.Length + 200;
                return tile;
            })!);
        var takesGzip = http.Request.Headers.AcceptEncoding.ToString().Contains("gzip", StringComparison.Ordinal);
        var headers = http.Response.Headers;
        (headers.CacheControl, headers.Vary, headers.ContentEncoding) = (
            "private, max-age=86400",
            "Accept-Encoding",
            takesGzip ? "gzip" : null
        );
        return TypedResults.Stream(takesGzip ? gzipped : new GZipStream(gzipped, CompressionMode.Decompress), ContentType);
    }

    public void Dispose() => _tiles.Dispose();
}
