import { expect, test } from "vitest";
import { acceptNewOrder, newPhone, press as tap } from "../field/phone";
import { expectAccessible } from "../harness/browser";
import { minutesIn, openValley, press, region, type Schemas, shows } from "./desk";
import { at } from "./valley";

const town = { type: "SiteReported", site: "town", kind: "settlement", name: "La Massana", people: 9000, at: at(1800, 700) };

test("a town cut off while the crew is committed: the desk advises a recall, shows its gain, and the crew is turned", async () => {
  const incident = await openValley({ release: "auto" });
  const order = async () => (await incident.orders()).find(({ unit }) => unit === "c1");
  await expect.poll(order).toBeDefined();
  await incident.report({ type: "OrderAnswered", unit: "c1", order: (await order())?.id, state: "accepted" });
  await incident.report({ type: "SiteReported", site: "arinsal", people: 9000, observedAt: minutesIn(1) });
  const page = await incident.desk();
  const decisions = region(page, "Needs your decision");
  await shows(decisions, /Take Crew One off its job\?\s+Arinsal could be reconnected sooner: about [\d,]+ person-hours/);

  await press(decisions, "Take Crew One");
  await shows(page.getByRole("dialog"), /Crew One may leave it for later.*Time cut off.*better/s);
  await expectAccessible(page);
  await press(page.getByRole("dialog"), "Confirm override");

  await expect.poll(async () => (await order())?.steps.find(({ kind }) => kind === "clear")?.why?.sites).toEqual(["arinsal"]);
  await incident.report({ type: "OrderAnswered", unit: "c1", order: (await order())?.id, state: "accepted" });
  expect((await incident.situation()).overrides).toEqual([]);
});

test("after many blockages a free truck is sent to check the way to a town, until its driver confirms it", async () => {
  const incident = await openValley({ release: "auto", clock: "wall" }, new Date().toISOString());
  const blockages = [at(2600, 0), at(3000, 0), at(3800, 0)].map((place) => ({ type: "RoadBlocked", at: place, clearingMinutes: 30 }));
  await incident.report(town, { type: "NeedCancelled", need: "w1" }, ...blockages);
  const page = await incident.desk();
  await press(page, "Truck One");
  await shows(region(page, "Truck One"), /Check the way to La Massana.*9,000 people may be cut off/s);

  const phone = await newPhone();
  await phone.goto(`/field/#join=${(await incident.post<{ code: string }>("/join-codes", { unit: "t1" })).code}`);
  await acceptNewOrder(phone);
  await shows(phone.locator(".stop"), /Check the way to.*La Massana.*report any blockage/is);
  await tap(phone, "Under way", "Roads checked");

  await expect.poll(async () => (await incident.get<Schemas["Plan"]>("/plan")).units.at(-1)).toEqual({ unit: "t1", steps: [] });
  await press(page, "Incident");
  await press(page, "Settings");
  await page.getByLabel("Send trucks and scouts").uncheck();
  await press(page, "Save");
  await expect.poll(async () => (await incident.get<{ checks: boolean }>("")).checks).toBe(false);
});
