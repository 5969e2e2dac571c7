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
        var sequence = new Option<long?>("--sequence")
        {
            Description = "Show the moment after this event. [default: the last]",
            HelpName = "N",
        };
        var at = new Option<string>("--at")
        {
            Description = "Show this time; the incident's local time unless it has an offset.",
            HelpName = "TIME",
        };
        var json = new Option<bool>("--json") { Description = "Print the whole situation, plan and orders." };
        var command = new Command("replay", "Shows what was known, planned and ordered at a moment of an archive. Needs no database.")
        {
            file,
            sequence,
            at,
            json,
        };
        command.SetAction(parsed =>
        {
            using var stream = ArchiveFile.Open(parsed.GetRequiredValue(file));
            using var archive = new ArchiveReader(stream);
            var moment = MomentIn(archive, parsed.GetValue(at), parsed.GetValue(sequence));
            Console.WriteLine(
                parsed.GetValue(json) ? JsonSerializer.Serialize(moment, OpsJson.Options) : MomentText.Of(moment, archive.Ledger)
            );
            return ExitCode.Done;
        });
        return command;
    }

    public static ReplayMoment MomentIn(ArchiveReader archive, string? at, long? sequence)
    {
        if (sequence < 1 || sequence > archive.Ledger.Sequence)
        {
            throw new BadInputException($"--sequence: the archive's events run from 1 to {archive.Ledger.Sequence}.");
        }

        // The plans are read twice, as all of them together may not fit in memory.
        var seek = Seek.To(archive.Ledger, at, sequence);
        var marks = archive
            .Plans()
            .Select(kept => new PlanMark(kept.Plan.Version, kept.Plan.BasedOnSequence, kept.StoredAt, kept.Plan.Settled));
        return seek.Moment(
            seek.PlanAmong([.. marks]) is { } mark ? archive.Plans().First(kept => kept.Plan.Version == mark.Version).Plan : null
        );
    }
}
