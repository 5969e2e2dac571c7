using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Operations.Cli.Database;
using Operations.Roads;
using Operations.Server;
using Operations.Server.Accounts;
using Operations.Server.Accounts.SignIn;

namespace Operations.Cli.Accounts;

/// <summary>Whoever can reach the database can read everything already, so nothing more is asked of them.</summary>
internal sealed class RecoverCommand : ICliCommand
{
    public Command Build()
    {
        var url = new Option<string>("--url")
        {
            Description = "The server's address, to put in the link.",
            HelpName = "URL",
            DefaultValueFactory = _ =>
                Environment.GetEnvironmentVariable($"OPS_{ServerAddresses.PublicUrlSetting}") ?? ServerOptions.DefaultUrls,
        };
        var command = new Command("recover", "Restores the account admin and prints a link that signs it in. The server may be running.")
        {
            url,
        };
        var storage = new DatabaseFlags();
        storage.AddTo(command);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                if (!Uri.TryCreate(parsed.GetValue(url), UriKind.Absolute, out var server) || server.Scheme is not ("http" or "https"))
                {
                    throw new BadInputException($"--url takes an address such as {ServerOptions.DefaultUrls}.");
                }

                await using var database = await storage.OpenAsync(parsed);
                await using var app = OpsServer.Build(
                    new ServerOptions { Database = database.ConnectionString, DataFolder = storage.FolderIn(parsed) }
                );
                var path = await app.Services.GetRequiredService<SignInLinks>().CreateAsync(cancel: cancellation);
                Console.WriteLine($"Sign in as {SignInLinks.FirstAdministrator}, once and within 24 hours, at {new Uri(server, path)}");
                return ExitCode.Done;
            }
        );
        return command;
    }
}
