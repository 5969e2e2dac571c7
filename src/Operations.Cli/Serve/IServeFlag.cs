using System.CommandLine;

namespace Operations.Cli.Serve;

/// <summary>A further flag of every command that runs a server. Every implementation in this assembly is offered.</summary>
internal interface IServeFlag
{
    Option Option { get; }

    /// <summary>Puts the flag's value into the server's configuration.</summary>
    void Apply(ParseResult parsed, IDictionary<string, string?> settings);
}
