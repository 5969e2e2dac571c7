using JasperFx.CodeGeneration;
using JasperFx.CodeGeneration.Model;
using Microsoft.Extensions.DependencyInjection;
using Wolverine;

namespace Operations.Server.Hosting;

/// <summary>
/// Writes the code that Wolverine generates around the endpoints. The build of <c>ops</c> runs this and compiles the result in,
/// so the code cannot go stale, and the server needs no compiler at start.
/// </summary>
internal static class EndpointCode
{
    /// <param name="args">The folder to write to.</param>
    public static async Task Main(string[] args)
    {
        DynamicCodeBuilder.WithinCodegenCommand = true;
        await using var app = OpsServer.Build(ServerOptions.NeverStarted);
        app.Services.GetRequiredService<WolverineOptions>().CodeGeneration.GeneratedCodeOutputPath = Path.GetFullPath(args[0]);
        var collections = app.Services.GetServices<ICodeFileCollection>().ToArray();
        var writer = new DynamicCodeBuilder(app.Services, collections)
        {
            ServiceVariableSource = app.Services.GetService<IServiceVariableSource>(),
        };
        writer.WriteGeneratedCode(_ => { });
    }
}
