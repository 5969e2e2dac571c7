using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Operations.Formats;
using Operations.Roads;

namespace Operations.Server.Networks;

/// <summary>Imports uploaded files, one at a time: a large map takes most of a gigabyte and a whole core.</summary>
internal sealed class NetworkUpload(NetworkStore networks) : IDisposable
{
    private const int LongestName = 255;
    private const int BytesKeptInMemory = 16 << 20;

    private readonly SemaphoreSlim _turn = new(1);

    public async Task<NetworkSummary> ImportAsync(HttpRequest request, string? name, NetworkOptions options)
    {
        var import = await ReadAsync(request, name, options);
        return await networks.AddAsync(name!, import.Network, import.Warnings, request.HttpContext.RequestAborted);
    }

    /// <summary>What an import would give, with nothing stored.</summary>
    public async Task<NetworkImport> ReadAsync(HttpRequest request, string? name, NetworkOptions options)
    {
        if (string.IsNullOrWhiteSpace(name) || name.Length > LongestName || name.Any(char.IsControl))
        {
            throw new BadInputException($"Give the file's name as ?name=, in at most {LongestName} printable characters.");
        }

        var cancellation = request.HttpContext.RequestAborted;
        await using var file = new FileBufferingReadStream(request.Body, BytesKeptInMemory);
        await file.DrainAsync(cancellation);
        file.Position = 0;

        await _turn.WaitAsync(cancellation);
        try
        {
            // On a thread of its own, so that the pool stays free for reports.
            return await Task.Factory.StartNew(
                () => NetworkReader.Read(file, name, options),
                cancellation,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
        finally
        {
            _turn.Release();
        }
    }

    public void Dispose() => _turn.Dispose();
}
