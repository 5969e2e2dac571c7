using System.IO.Compression;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Operations.Server.Backups;
using Operations.Server.Incidents;
using Operations.Server.Storage;

namespace Operations.Server.Tests.Compatibility;

/// <summary>Writes the kept files of a new data format. It runs only when asked for by name, with <c>-explicit only</c>.</summary>
public sealed class FormatSample(ServerFixture server)
{
    public static object Person { get; } = new
    {
        name = "dispatcher",
        password = "a password for a sample",
        grants = new[] { new { role = "dispatcher" } },
    };

    private static object[] Briefing =>
        [
            .. Ring.CutOffVillage,
            new
            {
                type = "SiteReported",
                site = "tip",
                kind = "dump",
                node = "n7",
                name = "Pedrera d’Aixirivall",
            },
            new
            {
                type = "UnitReported",
                unit = "truck",
                role = "truck",
                node = "n0",
                capacityKg = 5000,
            },
            new
            {
                type = "CommodityDefined",
                commodity = "water",
                kgPerUnit = 1,
                measure = "litre",
                perPersonPerDay = 15,
            },
            new
            {
                type = "StockCounted",
                site = "yard",
                commodity = "water",
                quantity = 9000,
            },
            new
            {
                type = "StockReceived",
                site = "yard",
                commodity = "water",
                quantity = 500.5,
            },
            new
            {
                type = "NeedReported",
                need = "w1",
                site = "village",
                commodity = "water",
                quantity = 1500,
                priority = 3,
            },
            new
            {
                type = "NeedReported",
                need = "w2",
                site = "village",
                commodity = "water",
                quantity = 10,
            },
            new { type = "NeedCancelled", need = "w2" },
            new
            {
                id = "mistake",
                type = "RoadClosed",
                road = "r3",
                cause = "flood",
                note = "طريق مغلق",
            },
            new { type = "ReportRetracted", report = "mistake" },
            new { type = "RoadBlocked", at = new { lat = 1.5, lon = 42.504 } },
            new { type = "SweepRequested", roads = new[] { "r4", "r5" } },
            new { type = "RoadsSeen", road = "r0" },
            new
            {
                type = "DebrisReported",
                road = "r7",
                cubicMetres = 20,
            },
            new
            {
                type = "DebrisHauled",
                unit = "hauler",
                road = "r7",
                cubicMetres = 5,
            },
            Ring.Blocked("r5"),
        ];

    [Fact(Explicit = true)]
    public async Task Write_the_kept_files_of_this_format()
    {
        var folder = KeptFiles.SourceOf(DataFormat.Current);
        Assert.False(Directory.Exists(folder), "The files of a format are never made again.");
        await using var own = await OwnServer.StartAsync(await server.NewOptionsAsync());
        (await own.Http.PostAsJsonAsync("/api/people", Person)).EnsureSuccessStatusCode();
        var incident = await own.OpenIncidentAsync();
        var answers = await PlayAsync(incident);

        var ledger = (await own.Services.GetRequiredService<IncidentStore>().GetAsync(incident.Id)).Ledger;
        Assert.Empty(StoredEvents.Types.Values.Except(ledger.Through(ledger.Sequence).Select(entry => entry.GetType())));

        Directory.CreateDirectory(folder);
        await File.WriteAllBytesAsync(
            Path.Combine(folder, KeptFiles.Archive),
            await own.Http.GetByteArrayAsync($"{incident.Path}/archive")
        );
        await using var backup = File.Create(Path.Combine(folder, KeptFiles.Backup));
        await using var connection = await own.Services.GetRequiredService<NpgsqlDataSource>().OpenConnectionAsync();
        await BackupWriter.WriteAsync(connection, backup, CancellationToken.None);

        var schema =
            own.Services.GetRequiredService<IDocumentStore>().Storage.ToDatabaseScript()
            + $"create table {StorageFeature.Schema}.{DataFormat.Table} (version integer primary key); insert into {StorageFeature.Schema}.{DataFormat.Table} values ({DataFormat.Current});";
        await using var notes = ZipFile.Open(Path.Combine(folder, KeptFiles.Notes), ZipArchiveMode.Create);
        foreach (var (name, text) in new[] { (KeptFiles.Schema, schema), (KeptFiles.Answers, answers.ToJsonString()) })
        {
            await using var entry = new StreamWriter(notes.CreateEntry(name).Open());
            await entry.WriteAsync(text);
        }
    }

    private static async Task<JsonObject> PlayAsync(TestIncident incident)
    {
        await incident.ReportAsync(Briefing);
        await incident.PostAsync<JsonNode>(
            "/duplicates",
            new
            {
                keep = "r5",
                other = "r6",
                same = false,
            }
        );
        await incident.PostAsync<JsonNode>(
            "/overrides",
            new
            {
                kind = "priority",
                site = "village",
                priority = 4,
            }
        );
        (await incident.Http.PatchAsJsonAsync(incident.Path, new { name = "Sample", checks = false })).EnsureSuccessStatusCode();
        var first = await incident.PlanAsync((await incident.SituationAsync()).Sequence);
        var released = await incident.PostAsync<JsonNode>("/orders", new { planVersion = first.Version });
        var order = released["orders"]![0]!;
        await incident.PostAsync<JsonNode>(
            "/overrides",
            new
            {
                kind = "recall",
                unit = "truck",
                job = new { kind = "deliver", subject = "w1" },
            }
        );
        var last = await incident.SettleAsync(
            new
            {
                type = "OrderAnswered",
                unit = $"{order["unit"]}",
                order = $"{order["id"]}",
                state = "accepted",
            },
            new
            {
                type = "RoadCleared",
                road = "r1",
                unit = "crew",
            },
            new
            {
                type = "ReliefLoaded",
                unit = "truck",
                site = "yard",
                commodity = "water",
                quantity = 1500,
            },
            new
            {
                type = "ReliefDelivered",
                unit = "truck",
                need = "w1",
                quantity = 700,
            }
        );

        var answers = new JsonObject();
        var sequence = last.BasedOnSequence;
        foreach (
            var route in Enumerable
                .Range(1, last.Version)
                .Select(version => $"/plan?version={version}")
                .Concat([
                    $"/situation?sequence={first.BasedOnSequence}",
                    $"/situation?sequence={sequence}",
                    $"/orders?sequence={sequence}",
                    $"/events?whole=true&upTo={sequence}",
                ])
        )
        {
            answers[route] = await incident.GetAsync<JsonNode>(route);
        }

        return answers;
    }
}
