using System.Buffers.Text;
using System.Net.WebSockets;
using System.Text;
using Operations.Server.Tests;

namespace Operations.Benchmarks.Serving;

/// <summary>A follower that reads every byte but parses next to none, so that hundreds fit on the server's own machine.</summary>
internal sealed class Dashboard : IDisposable
{
    private readonly ClientWebSocket _socket = new();
    private readonly byte[] _buffer = new byte[64 << 10];

    public long BytesRead { get; private set; }

    private static ReadOnlySpan<byte> SequenceField => "\"basedOnSequence\":"u8;

    public async Task FollowAsync(TestIncident incident)
    {
        _socket.Options.Proxy = null;
        _socket.Options.SetRequestHeader("Authorization", incident.Http.DefaultRequestHeaders.Authorization!.ToString());
        await _socket.ConnectAsync(
            new UriBuilder(incident.Http.BaseAddress!) { Scheme = "ws", Path = "/hubs/operations" }.Uri,
            CancellationToken.None
        );
        var greeting =
            $$"""{"protocol":"json","version":1}{{'\x1e'}}{"type":1,"target":"Follow","arguments":["{{incident.Id}}"]}{{'\x1e'}}""";
        await _socket.SendAsync(Encoding.UTF8.GetBytes(greeting), WebSocketMessageType.Text, endOfMessage: true, CancellationToken.None);
    }

    /// <summary>Tells the sequence that each plan is based on, once the whole of it has arrived.</summary>
    public async Task ListenAsync(Action<long> planArrived, CancellationToken stopping)
    {
        long sequence = 0;
        while (await _socket.ReceiveAsync(_buffer.AsMemory(), stopping) is { MessageType: WebSocketMessageType.Text } received)
        {
            BytesRead += received.Count;
            var bytes = _buffer.AsSpan(0, received.Count);
            foreach (var part in bytes.Split((byte)0x1e))
            {
                if (sequence == 0 && bytes[part].IndexOf(SequenceField) is >= 0 and var at)
                {
                    _ = Utf8Parser.TryParse(bytes[part][(at + SequenceField.Length)..], out sequence, out _);
                }

                if (sequence > 0 && part.End.Value < bytes.Length)
                {
                    planArrived(sequence);
                    sequence = 0;
                }
            }
        }
    }

    /// <summary>The server drops a client that has been silent for 30 s.</summary>
    public Task PingAsync() =>
        _socket.SendAsync("{\"type\":6}\x1e"u8.ToArray(), WebSocketMessageType.Text, endOfMessage: true, CancellationToken.None);

    public void Dispose() => _socket.Dispose();
}
