using System.CommandLine;

namespace Operations.Cli;

/// <summary>A verb of <c>ops</c>. Every implementation in this assembly is offered.</summary>
internal interface ICliCommand
{
    Command Build();
}
