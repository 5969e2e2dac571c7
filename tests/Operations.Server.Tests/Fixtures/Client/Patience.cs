namespace Operations.Server.Tests;

/// <summary>Waits for what must come. The limit only ends a test that would hang, and says nothing of speed.</summary>
public static class Patience
{
    public static readonly TimeSpan Limit = TimeSpan.FromMinutes(2);

    /// <summary>Asks until the answer is the wanted one. A server that is away or answers with an error is asked again.</summary>
    public static async Task<T> UntilAsync<T>(Func<Task<T>> ask, Func<T, bool>? wanted = null)
    {
        using var limit = new CancellationTokenSource(Limit);
        object? last = null;
        while (!limit.IsCancellationRequested)
        {
            try
            {
                var answer = await ask();
                if (wanted?.Invoke(answer) ?? true)
                {
                    return answer;
                }

                last = answer;
            }
            catch (Exception error) when (error is HttpRequestException or IOException or TaskCanceledException or Npgsql.NpgsqlException)
            {
                last = error.Message;
            }

            await Task.Delay(25);
        }

        throw new TimeoutException($"The wanted answer never came. The last was: {last}");
    }
}
