import { expect, test } from "vitest";
import { call } from "../harness/api";
import { expectAccessible } from "../harness/browser";
import { crewAtWork, entry, newPhone, onUpperRoad, press, reportBlockageHere } from "./phone";

test("of a good, a bad and a good report queued offline two land, and the bad one stays editable with its reason", async () => {
  const phone = await newPhone(onUpperRoad);
  const valley = await crewAtWork(phone);
  await phone.context().setOffline(true);

  await press(phone, "Under way", "Report", "People in need", "Where I am", "Pal", "Water");
  await phone.getByLabel("How much?").fill("5000000000");
  // As by an older version of the app, which did not know the server's limit.
  await phone.getByLabel("How much?").evaluate((input) => input.removeAttribute("max"));
  await press(phone, "Send");
  await phone.getByRole("form").waitFor({ state: "detached" });
  await press(phone, "Arrived");
  await phone.getByRole("button", { name: "3 waiting" }).waitFor();
  await phone.context().setOffline(false);

  await press(phone, /A report was refused/);
  expect(await entry(phone, "People in need", "Refused").innerText()).toContain("quantity: must be a number from 0 to");
  expect((await valley.sentBy()).slice(1)).toMatchObject([{ activity: "underWay" }, { activity: "arrived" }]);
  await expectAccessible(phone);

  await phone.reload();
  await press(phone, /A report was refused/, "Correct");
  await phone.getByLabel("How much?").fill("500");
  await press(phone, "Send");
  await expect.poll(async () => (await valley.situation()).needs).toMatchObject([{ site: "pal", commodity: "water", quantity: 500 }]);
  expect(await phone.getByText("A report was refused").count()).toBe(0);
});

test("a report made offline shows as waiting after a reload and an update of the app, and later as sent", async () => {
  const phone = await newPhone(onUpperRoad);
  const valley = await crewAtWork(phone);
  await phone.context().setOffline(true);
  await reportBlockageHere(phone, "Fallen tree");

  await phone.reload();
  await press(phone, /1 waiting/);
  await entry(phone, "Fallen tree", "Waiting").waitFor();

  // The app is fetched anew, as after an update, while reports still cannot get through.
  await phone.evaluate(async () => {
    await (await navigator.serviceWorker.ready).unregister();
    for (const name of await caches.keys()) await caches.delete(name);
  });
  await phone
    .context()
    .route("**/api/field/reports", (route) => route.fulfill({ contentType: "text/html", body: "Welcome to the hotspot" }));
  await phone.context().setOffline(false);
  await phone.reload();
  await press(phone, /1 waiting/);
  await entry(phone, "Fallen tree", "Waiting").waitFor();

  await phone.context().unrouteAll();
  await entry(phone, "Fallen tree", "Sent").waitFor();
  expect((await valley.sentBy()).slice(1)).toMatchObject([{ type: "RoadBlocked", roads: [valley.road("Upper Road")], cause: "tree" }]);
});

test.each([
  ["21 hours ahead", Date.now() + 21 * 3_600_000],
  ["in 1970", 86_400_000],
])("a report from a phone whose clock is %s is kept and flagged, and a later correct report still holds", async (_, time) => {
  const phone = await newPhone(onUpperRoad);
  await phone.clock.setSystemTime(time);
  const valley = await crewAtWork(phone);
  const shutRoads = async () => (await valley.situation()).roads.map(({ name }) => name);

  await reportBlockageHere(phone, "Flood");

  await expect.poll(shutRoads).toContain("Upper Road");
  const stored = (await valley.sentBy()).at(-1);
  expect(Math.abs(Date.parse(`${stored?.suspectObservedAt}`) - time)).toBeLessThan(3_600_000);
  await valley.report({ type: "RoadCleared", road: valley.road("Upper Road"), observedAt: new Date().toISOString() });
  expect(await shutRoads()).not.toContain("Upper Road");
});

test("a credential that has lapsed loses no report", async () => {
  const phone = await newPhone();
  const valley = await crewAtWork(phone);
  await phone.context().setOffline(true);
  await press(phone, "Status", "Road cleared");
  const [joined] = await call<{ id: string }[]>("GET", `${valley.path}/phones`);
  await call("DELETE", `${valley.path}/phones/${joined?.id}`);
  await phone.context().setOffline(false);

  await press(phone, "Join again");
  await phone.getByText("Unsent reports on this phone: 1.").waitFor();
  await phone.getByLabel("Code").fill((await valley.code()).toLowerCase());
  await press(phone, "Join");

  await expect.poll(async () => (await valley.sentBy()).map(({ type }) => type)).toEqual(["OrderAnswered", "RoadCleared"]);
});

test("reports go out when signal returns though the app has been closed", async () => {
  const phone = await newPhone();
  const valley = await crewAtWork(phone);
  await phone.context().setOffline(true);
  await press(phone, "Need help");
  await phone.getByText("NOT SENT YET").waitFor();

  await phone.goto("about:blank");
  await phone.context().setOffline(false);

  await expect.poll(valley.sentBy).toMatchObject([{ state: "accepted" }, { activity: "needsHelp" }]);
});

test("a wrong tap is dropped if it never left the phone, and retracted if it did", async () => {
  const phone = await newPhone();
  const valley = await crewAtWork(phone);
  const job = (road: string) => phone.getByRole("heading", { name: road }).waitFor();

  await phone.context().setOffline(true);
  await press(phone, "Status", "Road cleared");
  await job("Pal Bridge");
  await press(phone, "Undo");
  await job("Mill Lane");

  await phone.context().setOffline(false);
  await press(phone, "Status", "Road cleared");
  await expect.poll(async () => (await valley.situation()).roads).toHaveLength(1);
  await press(phone, /Your reports/);
  await entry(phone, "Road cleared", "Sent").getByRole("button", { name: "Undo" }).click();
  await press(phone, "Back");

  await job("Mill Lane");
  await expect.poll(async () => (await valley.situation()).roads).toHaveLength(2);
  expect((await valley.sentBy()).map(({ type }) => type)).toEqual(["OrderAnswered", "RoadCleared", "ReportRetracted"]);
});
