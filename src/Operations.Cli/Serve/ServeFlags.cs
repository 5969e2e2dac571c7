using System.CommandLine;
using Microsoft.AspNetCore.Http;
using Operations.Cli.Database;
using Operations.Roads;
using Operations.Server;

namespace Operations.Cli.Serve;

/// <summary>The flags of every command that runs a server.</summary>
internal sealed class ServeFlags
{
    private readonly IServeFlag[] _further =
    [
        .. typeof(IServeFlag)
            .Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(IServeFlag)))
            .Select(type => (IServeFlag)Activator.CreateInstance(type)!),
    ];

    public ServeFlags(Command command)
    {
        command.Options.Add(Urls);
        Storage.AddTo(command);
        foreach (var flag in _further)
        {
            command.Options.Add(flag.Option);
        }
    }

    public Option<string> Urls { get; } =
        new("--urls")
        {
            Description = "Where to listen; several are separated by semicolons.",
            HelpName = "URL",
            DefaultValueFactory = _ => ServerOptions.DefaultUrls,
        };

    public DatabaseFlags Storage { get; } = new();

    /// <summary>An empty <see cref="ServerOptions.Database"/> stands for the embedded one.</summary>
    public ServerOptions Read(ParseResult parsed, string? defaultFolder = null)
    {
        var settings = new Dictionary<string, string?>();
        foreach (var flag in _further)
        {
            flag.Apply(parsed, settings);
        }

        var connection = Storage.ConnectionIn(parsed);
        return new ServerOptions
        {
            Database = connection ?? "",
            Clustered = connection is not null,
            DataFolder = Storage.FolderIn(parsed, defaultFolder),
            Urls = Checked(parsed.GetRequiredValue(Urls)),
            AdminToken = Environment.GetEnvironmentVariable("OPS_ADMIN_TOKEN") is { Length: > 0 } token ? token : null,
            Settings = settings,
        };
    }

    private static string Checked(string urls) =>
        urls.Split(';').FirstOrDefault(url => !CanListenOn(url)) is { } odd
            ? throw new BadInputException($"--urls takes addresses such as {ServerOptions.DefaultUrls}, not \"{odd}\".")
            : urls;

    private static bool CanListenOn(string url)
    {
        try
        {
            // Kestrel takes a mistyped port for part of the host's name, and would then listen on every interface.
            return BindingAddress.Parse(url) is { Scheme: "http" or "https", PathBase: "", Port: >= 0 and <= ushort.MaxValue } address
                && address is not { Host: "localhost", Port: 0 }
                && (address.Host is "*" or "+" || Uri.CheckHostName(address.Host) != UriHostNameType.Unknown);
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
