import { expect, test } from "vitest";
import { expectAccessible } from "../harness/browser";
import { incidentAt, minutesIn, openValley, press, region, sendReport, shows } from "./desk";
import { at } from "./valley";

test("a replay shows what was known, has a link, plays on, and forks into a what-if that is compared", async () => {
  const incident = await openValley({ release: "auto" });
  await incident.report({ type: "StockReceived", site: "yard", commodity: "water", quantity: 500, observedAt: minutesIn(20) });
  await incident.report({ type: "RoadCleared", at: at(3400, 0), observedAt: minutesIn(70) });
  const page = await incident.desk();
  const [glance, replay] = [region(page, "At a glance"), region(page, "Replay")];
  await shows(glance, /People cut off\s+250/);

  await press(page, "Replay");

  await replay.getByRole("slider").fill("500");
  await shows(glance, /People cut off\s+1,150/);
  await shows(replay, "09:35");
  expect(await page.getByRole("button", { name: "New report" }).count()).toBe(0);
  await expectAccessible(page);

  await page.reload();
  await shows(replay, "09:35");
  await shows(glance, /People cut off\s+1,150/);
  await replay.getByLabel("Speed").selectOption("3600");
  await press(replay, "Play");
  await shows(glance, /People cut off\s+250/);
  await replay.getByRole("button", { name: "Play", exact: true }).waitFor();

  await replay.getByRole("slider").fill("100");
  await shows(glance, /People cut off\s+1,150/);
  await press(page, "What-if");
  await press(page, "Make the copy");
  await shows(region(page, "What-if"), "not the live incident");
  expect(await page.title()).toMatch(/^What-if/);

  await page.keyboard.press("/");
  await page.keyboard.type("ordino y");
  await page.keyboard.press("Enter");
  await press(page, "Add unit here");
  await page.getByLabel("Name", { exact: true }).fill("Army crew");
  await page.getByLabel("Role").selectOption("crew");
  await sendReport(page);
  await press(page, "Compare outcomes");
  await shows(page.getByRole("dialog").getByRole("row", { name: "Arinsal" }), "sooner");
  await expectAccessible(page);

  const fork = incidentAt(page.url().split("/").at(-1) ?? "");
  expect((await fork.orders()).map(({ unit }) => unit).filter((unit) => unit !== "c1" && unit !== "t1")).toEqual([]);
  expect((await incident.situation()).units).toHaveLength(2);
});
