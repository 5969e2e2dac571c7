using System.Net;
using System.Net.Sockets;
using Operations.Roads;

namespace Operations.Server.Feeds;

/// <summary>Downloads a feed within a time and a size. Whatever goes wrong is a <see cref="BadInputException"/> that says what.</summary>
internal sealed class FeedFetcher(TimeSpan timeout, int mostBytes)
{
    private const int MostRedirects = 3;

    // Feeds on the agency's own network are usual. Link-local addresses are where clouds hand out a machine's credentials.
    private static readonly IPNetwork[] Barred = Array.ConvertAll(
        ["0.0.0.0/8", "169.254.0.0/16", "100.100.100.200/32", "224.0.0.0/3", "::/128", "fe80::/10", "fd00:ec2::/32", "ff00::/8"],
        (string range) => IPNetwork.Parse(range)
    );

    public static bool IsBarred(IPAddress address) =>
        Array.Exists(Barred, range => range.Contains(address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address));

    public static Uri Check(string url) =>
        url.Length > 2000 || !Uri.TryCreate(url, UriKind.Absolute, out var parsed) || parsed.Scheme is not ("http" or "https")
            ? throw new BadInputException("url: must start with http:// or https://.")
        : parsed.UserInfo != "" ? throw new BadInputException("url: a name and password in the URL are not sent. Use a key in the query.")
        : IPAddress.TryParse(parsed.IdnHost, out var address) && IsBarred(address)
            ? throw new BadInputException("url: link-local and multicast addresses are not fetched.")
        : parsed;

    public async Task<MemoryStream> FetchAsync(Uri url, CancellationToken stopping)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        limit.CancelAfter(timeout);
        using var client = new HttpClient(
            new SocketsHttpHandler
            {
                AutomaticDecompression = DecompressionMethods.All,
                AllowAutoRedirect = false,
                UseCookies = false,
                UseProxy = !url.IsLoopback,
                ConnectCallback = ConnectAsync,
            }
        )
        {
            MaxResponseContentBufferSize = mostBytes,
            DefaultRequestHeaders = { { "User-Agent", "Operations" } },
        };
        try
        {
            for (var redirects = 0; ; redirects++)
            {
                using var answer = await client.GetAsync(url, limit.Token);
                if ((int)answer.StatusCode is < 300 or >= 400 || answer.Headers.Location is not { } moved || redirects == MostRedirects)
                {
                    return answer.StatusCode == HttpStatusCode.OK
                        ? new MemoryStream(await answer.Content.ReadAsByteArrayAsync(limit.Token))
                        : throw new BadInputException($"The server answered with status {(int)answer.StatusCode}.");
                }

                url = Check(new Uri(url, moved).AbsoluteUri);
            }
        }
        catch (OperationCanceledException) when (!stopping.IsCancellationRequested)
        {
            throw new BadInputException($"The server did not finish its answer within {timeout.TotalSeconds:0} s.");
        }
        catch (Exception error)
            when (error is HttpRequestException or InvalidDataException or InvalidOperationException or UriFormatException)
        {
            throw new BadInputException(
                error is HttpRequestException { HttpRequestError: HttpRequestError.ConfigurationLimitExceeded }
                    ? $"The answer is larger than {mostBytes >> 20} MB, which is the limit."
                    : $"The feed cannot be fetched: {error.GetBaseException().Message}",
                error
            );
        }
    }

    // The addresses that are checked are the ones connected to, so a name cannot resolve differently in between.
    private static async ValueTask<Stream> ConnectAsync(SocketsHttpConnectionContext context, CancellationToken cancellation)
    {
        var addresses = await Dns.GetHostAddressesAsync(context.DnsEndPoint.Host, cancellation);
        if (Array.Exists(addresses, IsBarred))
        {
            throw new HttpRequestException("Its host has a link-local or multicast address.");
        }

        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        try
        {
            await socket.ConnectAsync(addresses, context.DnsEndPoint.Port, cancellation);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
