using System.CommandLine;
using System.Text.Json;
using Operations.Incidents;
using Operations.Roads;
using Operations.Server.Archives;
using Operations.Server.Replay;

namespace Operations.Cli.Archives;

internal sealed class ReplayCommand : ICliCommand
{
    public Command Build()
    {
        var file = new Argument<string>("FILE") { Description = "An archive." };
        var sequence = new Option<long?>(
            "--sequence") { Description = "Show the moment after this event. [default: the last]", HelpName = "N" };
        var at = new Option<string>(
            "--at") { Description = "Show this time; the incident's local time unless it has an offset.", HelpName = "TIME" };
        var json = new Option<bool>("--json") { Description = "Print the whole situation, plan and orders." };
        var command = new Command(
            "replay",
            "Shows what was known, planned and ordered at a moment of an archive. Needs no database.") { file, sequence, at, json };
        command.SetAction(parsed =>
        {
            using var stream = ArchiveFile.Open(parsed.GetRequiredValue(file));
            using var archive = new ArchiveReader(stream);
            var ledger = archive.Ledger;
            if (parsed.GetValue(sequence) is { } wanted && (wanted < 1 || wanted > ledger.Sequence))
            {
                throw new BadInputException($"--sequence: the archive's events run from 1 to {ledger.Sequence}.");
            }

            var seek = Seek.To(ledger, parsed.GetValue(at), parsed.GetValue(sequence));
            var mark = seek.PlanAmong(
                [.. archive.Plans().Select(plan => new PlanMark(plan.Plan.Version, plan.Plan.BasedOnSequence, plan.StoredAt, plan.Plan.Settled))]);
            var moment = seek.Moment(mark is null ? null : archive.Plans().First(plan => plan.Plan.Version == mark.Version).Plan);
            Console.WriteLine(parsed.GetValue(json) ? JsonSerializer.Serialize(moment, OpsJson.Options) : MomentText.Of(moment, ledger));
            return ExitCode.Done;
        });
        return command;
    }
}
