import "fake-indexeddb/auto";
import { afterEach, expect, test, vi } from "vitest";
import { database, type Report, readAll } from "../storage/database";
import type { Action } from "./actions";
import { enqueue, undo } from "./entries";
import { sendReports } from "./send";

const crew = { incident: "flood", unit: "c1", secret: "secret" };
const estimate = (minutes: number): Action => ({ kind: "estimate", road: "r1", minutes });
const position = (lat: number): Action => ({ kind: "position", at: { lat, lon: 0 } });

/** Stands in for the server, and returns the batches that it is sent. */
function serve(answer: (reports: Report[]) => Response | undefined = () => undefined): Report[][] {
  const batches: Report[][] = [];
  vi.stubGlobal("fetch", async (_: string, { body }: { body: string }) => {
    const { reports }: { reports: Report[] } = JSON.parse(body);
    batches.push(reports);
    return answer(reports) ?? Response.json({ results: reports.map(({ id }) => ({ id, status: "accepted" })) });
  });
  return batches;
}

const problem = (status: number) => Response.json({ detail: "No." }, { status, headers: { "Content-Type": "application/problem+json" } });
const states = async () => (await readAll()).entries.map(({ state }) => state);

afterEach(async () => (await database()).clear("outbox"));

test("a long queue goes out in the order in which it was made, with only the newest position", async () => {
  for (let minutes = 0; minutes < 45; minutes++) {
    await enqueue(crew, estimate(minutes));
    await enqueue(crew, position(minutes));
  }
  const batches = serve();

  await sendReports(crew);

  expect(batches.length).toBeGreaterThan(1);
  expect(batches.flat().map((report) => report.clearingMinutes ?? report.at)).toEqual([...Array(45).keys(), { lat: 44, lon: 0 }]);
}, 60_000);

test("an entry for which the whole request is refused does not hold up the others", async () => {
  for (const minutes of [1, 2, 3]) await enqueue(crew, estimate(minutes));
  serve((reports) => (reports.some((report) => report.clearingMinutes === 2) ? problem(413) : undefined));

  await sendReports(crew);

  expect(await states()).toEqual(["sent", "refused", "sent"]);
});

test.each([401, 429, 500, 503])("a report waits on after a %i, and is then sent with the same id and time", async (status) => {
  await enqueue(crew, estimate(1));
  const refused = serve(() => problem(status));
  await expect(sendReports(crew)).rejects.toThrow();
  expect(await states()).toEqual(["waiting"]);

  const taken = serve();
  await sendReports(crew);

  expect(taken).toEqual(refused);
});

test("undoing a report whose answer was lost retracts it, since the server may have it", async () => {
  const key = await enqueue(crew, estimate(1));
  serve(() => Response.error());
  await expect(sendReports(crew)).rejects.toThrow();

  await undo(key);
  const batches = serve();
  await sendReports(crew);

  expect(batches).toMatchObject([[{ type: "RoadBlocked" }, { type: "ReportRetracted", report: batches[0]?.[0]?.id }]]);
});

test("what was reported as one unit is never sent as another", async () => {
  await enqueue(crew, estimate(1));
  const batches = serve();

  await sendReports({ ...crew, unit: "c2" });

  expect([batches, await states()]).toEqual([[], ["waiting"]]);
});
