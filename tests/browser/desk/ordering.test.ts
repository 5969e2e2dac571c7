import { expect, test } from "vitest";
import { expectAccessible } from "../harness/browser";
import { minutesIn, openValley, press, region, type Schemas, sendReport, shows } from "./desk";
import { at } from "./valley";

test("orders are reviewed, released, chased when a phone is silent, answered, and flagged when unsafe", async () => {
  const incident = await openValley();
  const page = await incident.desk();
  const decisions = region(page, "Needs your decision");
  const crew = page.getByRole("tabpanel").getByRole("button", { name: /^Crew One/ });

  await press(decisions, "Review");
  const dialog = page.getByRole("dialog");
  await shows(dialog, /People never reached\s+1,150\s+0.*Crew One.*Clear Pal Road/s);
  await expectAccessible(page);
  await press(dialog, "Send order to Crew One");
  await expect.poll(async () => (await incident.orders()).map(({ unit }) => unit)).toEqual(["c1"]);
  await press(dialog, "Send all orders");
  await dialog.waitFor({ state: "detached" });
  await shows(crew, "Sent");

  await incident.report({ type: "StockCounted", site: "yard", commodity: "water", quantity: 8000, observedAt: minutesIn(10) });
  await shows(decisions, /Crew One has not acknowledged.*Last heard 10 min ago/s);
  await crew.click();
  await shows(region(page, "Crew One"), /Not yet acknowledged.*Last heard\s+10 min ago\s+Position\s+10 min ago/s);
  await press(page, "Record answer");
  await sendReport(page);
  await shows(crew, "Accepted");

  const truck = (await incident.orders()).find(({ unit }) => unit === "t1");
  await incident.report({ type: "OrderAnswered", unit: "t1", order: truck?.id, state: "declined", reason: "Flat tyre" });
  await shows(decisions, /Truck One declined its order\s+Flat tyre/);

  await incident.report({ type: "UnitReported", unit: "t1", activity: "needsHelp" });
  await shows(page.getByRole("alert"), /Needs help:\s+Truck One/);

  await incident.report({ type: "RoadClosed", at: at(1200, 0) });
  await shows(decisions, /Crew One: order is unsafe.*Valley Road/s);
  await shows(crew, "Unsafe");
  await expectAccessible(page);
  await press(region(page, "Crew One"), "Send order");
  await shows(crew, "Sent");
});

test("of two dispatchers who edit one order, the later is told and sends nothing", async () => {
  const incident = await openValley();
  const page = await incident.desk();
  await press(page, "Review");
  const { planVersion } = await incident.get<Schemas["ProposalView"]>("/proposal");
  await incident.post("/orders", { planVersion, units: ["c1"] });
  const orders = await incident.orders();

  await press(page, "Send all orders");
  await shows(page.getByRole("dialog").getByRole("alert"), "Nothing was sent");
  expect(await incident.orders()).toEqual(orders);
  await press(page, "Show it");
  await press(page, "Send all orders");
  await expect.poll(async () => (await incident.orders()).length).toBe(2);
});

test("an override shows its cost first, lists what it breaks, and is refused when stale", async () => {
  const incident = await openValley();
  const page = await incident.desk();
  const dialog = page.getByRole("dialog");
  const overrides = async () => (await incident.situation()).overrides.map(({ kind }) => kind);
  await press(region(page, "Cut off"), "Arinsal");
  await press(page, "Set priority");
  await shows(dialog, /Arinsal: priority 5.*Time cut off/s);
  await press(dialog, "Confirm override");
  await expect.poll(overrides).toEqual(["priority"]);
  await press(page, "Remove");

  await press(region(page, "Arinsal"), "Clear Mill Lane");
  await press(page, "Override…");
  await dialog.getByLabel("Decision").selectOption("forbid");
  await shows(dialog, /People never reached\s+0\s+250\s+250 worse.*leaves this undone:\s+Arinsal/s);
  await expectAccessible(page);
  await dialog.getByLabel("Decision").selectOption("pin");
  await shows(dialog, /Crew One does it next.*Time cut off.*worse/s);

  const { sequence, roads } = await incident.situation();
  const job = { kind: "clear", subject: roads.find(({ name }) => name === "Mill Lane")?.road };
  await incident.post("/overrides", { kind: "assign", unit: "c1", job, sequence });
  await press(dialog, "Confirm override");
  await shows(dialog.getByRole("alert"), "someone else has decided");
  await press(dialog, "Confirm override");
  await expect.poll(overrides).toContain("pin");
  await shows(region(page, "Cut off"), /Arinsal.*Pal/s);
});
