using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.AspNetCore.SignalR;
using Operations.Server.Accounts.Credentials;

namespace Operations.Server.Accounts.Guards;

/// <summary>Applies each hub method's rule, and ends a connection once its caller loses a right that it has used.</summary>
internal sealed class HubGuard(Callers callers) : IHubFilter
{
    private const int MostUses = 1000;

    private readonly ConcurrentDictionary<string, Connection> _connections = new();

    public static Right? RightOf(MethodInfo method) =>
        (method.GetCustomAttribute<NeedsAttribute>() ?? method.DeclaringType?.GetCustomAttribute<NeedsAttribute>())?.Right;

    public async Task OnConnectedAsync(HubLifetimeContext context, Func<HubLifetimeContext, Task> next)
    {
        // A connection that fails here is never reported as disconnected.
        await next(context);
        _connections[context.Context.ConnectionId] = new Connection(context.Context, Caller.Of(context.Context.User).Id);
    }

    public Task OnDisconnectedAsync(HubLifetimeContext context, Exception? exception, Func<HubLifetimeContext, Exception?, Task> next)
    {
        _connections.TryRemove(context.Context.ConnectionId, out _);
        return next(context, exception);
    }

    public async ValueTask<object?> InvokeMethodAsync(
        HubInvocationContext invocationContext,
        Func<HubInvocationContext, ValueTask<object?>> next
    )
    {
        var right = RightOf(invocationContext.HubMethod) ?? throw new HubException("This method has no rule, so nobody may use it.");
        var incident = invocationContext.HubMethodArguments is [var first and not CancellationToken, ..] ? first as string ?? "" : null;
        var connection = _connections[invocationContext.Context.ConnectionId];

        // Asked afresh: roles may have changed since the connection was made.
        var caller = await callers.FindAsync(connection.Credential, connection.Context.ConnectionAborted)
            ?? throw new HubException("The session or token is expired or revoked.");
        if (!caller.May(right, incident))
        {
            throw new HubException(caller.Lacks(right, incident));
        }

        if (connection.Uses.Count >= MostUses)
        {
            throw new HubException($"One connection may ask about {MostUses} incidents at most.");
        }

        connection.Uses.TryAdd((right, incident), true);
        return await next(invocationContext);
    }

    public async Task EndRevokedAsync(CancellationToken cancel)
    {
        foreach (var (_, connection) in _connections)
        {
            var caller = await callers.FindAsync(connection.Credential, cancel);
            if (caller is null || connection.Uses.Any(use => !caller.May(use.Key.Right, use.Key.Incident)))
            {
                connection.Context.Abort();
            }
        }
    }

    private sealed record Connection(HubCallerContext Context, string Credential)
    {
        public ConcurrentDictionary<(Right Right, string? Incident), bool> Uses { get; } = new();
    }
}
