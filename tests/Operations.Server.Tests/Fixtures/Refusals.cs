using System.Net;
using System.Net.Http.Json;
using Microsoft.AspNetCore.Mvc;

namespace Operations.Server.Tests;

public static class Refusals
{
    /// <summary>Asserts that the answer is problem details of that status, which mention <paramref name="cause"/>.</summary>
    public static async Task IsRefusedAsync(this Task<HttpResponseMessage> request, HttpStatusCode status, string cause)
    {
        using var answer = await request;
        Assert.Equal(status, answer.StatusCode);
        Assert.Equal("application/problem+json", answer.Content.Headers.ContentType?.MediaType);
        Assert.Contains(cause, (await answer.Content.ReadFromJsonAsync<ProblemDetails>())!.Detail, StringComparison.Ordinal);
    }
}
