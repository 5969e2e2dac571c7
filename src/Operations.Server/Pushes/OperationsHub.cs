using Microsoft.AspNetCore.SignalR;
using Operations.Server.Accounts;
using Operations.Server.Incidents;

namespace Operations.Server.Pushes;

/// <summary>Sends <c>PlanUpdated</c> and <c>EventsStored</c> to those who follow an incident.</summary>
internal sealed class OperationsHub(Audiences audiences, IncidentHeads heads) : Hub
{
    /// <summary>The newest plan is sent at once, so that a client that comes back misses nothing.</summary>
    [Needs(Right.Observe)]
    public async Task Follow(string incidentId)
    {
        try
        {
            var head = await heads.GetAsync(incidentId ?? "", Context.ConnectionAborted);
            audiences.Join(head, Context.ConnectionId);
        }
        catch (RefusedException refusal)
        {
            throw new HubException(refusal.Message);
        }
    }

    [Needs(Right.Observe)]
    public void Unfollow(string incidentId) => audiences.Leave(Context.ConnectionId, incidentId ?? "");

    public override Task OnDisconnectedAsync(Exception? exception)
    {
        audiences.Leave(Context.ConnectionId);
        return Task.CompletedTask;
    }
}
