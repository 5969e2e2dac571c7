using Microsoft.AspNetCore.Http;

namespace Operations.Server;

/// <summary>A request that cannot be followed. The message is shown as it is, in problem details.</summary>
internal sealed class RefusedException(int status, string message) : Exception(message)
{
    public int Status { get; } = status;

    public static RefusedException NotFound(string message) => new(StatusCodes.Status404NotFound, message);

    public static RefusedException Conflict(string message) => new(StatusCodes.Status409Conflict, message);
}
