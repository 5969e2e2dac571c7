import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { call, server } from "../harness/api";
import { expectAccessible } from "../harness/browser";
import { acceptNewOrder, crewAtWork, newPhone, onUpperRoad, press, readyForNoSignal } from "./phone";
import { openValley, places } from "./valley";

test("an order that has become unsafe takes over the screen, and a job that another has done must be acknowledged", async () => {
  const phone = await newPhone();
  const valley = await crewAtWork(phone);
  await expectAccessible(phone);
  await press(phone, "Settings");

  await valley.block("Valley Road");

  const alarm = phone.getByRole("alertdialog", { name: "STOP" });
  expect(await alarm.innerText()).toMatch(/Do not drive on:\s+Valley Road/);
  await phone.keyboard.press("Escape");
  await alarm.getByRole("button", { name: "Understood", disabled: false }).waitFor();
  await expectAccessible(phone);
  await press(phone, "Understood", "Back");
  await phone.getByRole("alert").getByText("STOP. Do not drive on: Valley Road").waitFor();
  expect(await phone.getByRole("button", { name: "Under way" }).count()).toBe(0);

  await valley.report(...["Valley Road", "Mill Lane"].map((name) => ({ type: "RoadCleared", road: valley.road(name) })));

  await phone.getByRole("alertdialog", { name: "Order changed" }).getByText("Pal Bridge").waitFor();
  await press(phone, "Understood");
  await phone.getByRole("button", { name: "Under way" }).waitFor();
  expect(await phone.getByRole("alert").count()).toBe(0);
});

test("a driver loads, saves the route, and reports what was really delivered", async () => {
  const [phone, valley] = [await newPhone(), await openValley()];
  await valley.report(
    { type: "UnitReported", unit: "t1", role: "truck", at: places.yard, capacityKg: 2000 },
    { type: "StockCounted", site: "yard", commodity: "water", quantity: 5000 },
    { type: "NeedReported", need: "w1", site: "pal", commodity: "water", quantity: 1200 },
  );
  await phone.goto(`/field/#join=${await valley.code("t1")}`);
  await acceptNewOrder(phone);
  await valley.holdOrders();
  await readyForNoSignal(phone);

  const [download] = await Promise.all([phone.waitForEvent("download"), press(phone, "Save the route as GPX")]);
  const track = [...(await readFile(await download.path(), "utf8")).matchAll(/<trkpt lat="(.+?)" lon="(.+?)"/g)];
  const { yard, fork, mill, bridge, pal } = places;
  expect(track.map(([, lat, lon]) => ({ lat: Number(lat), lon: Number(lon) }))).toEqual([yard, fork, mill, bridge, pal]);

  await press(phone, "Loaded 1,200 kg", "Arrived", "Other amount", "Less", "Send");

  await expect.poll(async () => (await valley.situation()).needs).toMatchObject([{ id: "w1", quantity: 100, delivered: 1100 }]);
  expect((await valley.situation()).units).toMatchObject([{ cargo: { water: 100 } }]);
});

test("a scout checks its roads and a hauler empties a pile", async () => {
  const valley = await openValley();
  await valley.report(
    { type: "UnitReported", unit: "scout", role: "scout", at: places.yard },
    { type: "UnitReported", unit: "hauler", role: "hauler", at: places.yard, capacityCubicMetres: 10 },
    { type: "SiteReported", site: "quarry", kind: "dump", at: places.forest },
    { type: "DebrisReported", road: valley.road("Pal Bridge"), cubicMetres: 8 },
    { type: "SweepRequested" },
  );
  const days = { scout: ["Under way", "Roads checked"], hauler: ["Under way", "Arrived", "Collected 8 m³", "Arrived", "Tipped 8 m³"] };

  for (const [unit, keys] of Object.entries(days)) {
    const phone = await newPhone();
    await phone.goto(`/field/#join=${await valley.code(unit)}`);
    await acceptNewOrder(phone);
    await phone.context().setOffline(true);
    await press(phone, ...keys);
    await phone.getByRole("heading", { name: "All done" }).waitFor();
    await phone.context().setOffline(false);
  }

  await expect.poll(() => call("GET", `${valley.path}/coverage`)).toMatchObject({ toSurvey: [] });
  await expect.poll(valley.situation).toMatchObject({ debris: [], units: [{ debrisCubicMetres: 0 }, {}] });
});

test("a position is shared only once the user chooses to, and an order is declined with a reason", async () => {
  const phone = await newPhone(onUpperRoad);
  const valley = await crewAtWork(phone);

  await press(phone, "Status", "Decline", "Wrong equipment");
  await phone.getByRole("heading", { name: "Order declined" }).waitFor();
  await press(phone, "Settings");
  await phone.getByRole("switch", { name: "Share my position" }).click();

  await expect
    .poll(valley.sentBy)
    .toMatchObject([
      { state: "accepted" },
      { state: "declined", reason: "Wrong equipment" },
      { at: { lat: onUpperRoad.geolocation.latitude } },
    ]);
});

test("the join page speaks Spanish, and says when the lack of HTTPS is the trouble", async () => {
  const phone = await newPhone({ locale: "es-ES" });
  // Browsers take loopback to be secure, so the same server is given the name that it might have on a local network.
  await phone.route("http://ops.lan/**", async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace("http://ops.lan", server.url) }) }),
  );

  await phone.goto("http://ops.lan/field/#join=WRONG-CODE0");

  await phone.getByText("Esta dirección no es HTTPS").waitFor();
  await press(phone, "Unirme de todos modos");
  await phone.getByText("Ese código no es válido").waitFor();
  await expectAccessible(phone);
});

test("everything that loads before the map is under 150 kB gzipped", async () => {
  const worker = await (await fetch(`${server.url}/field/sw.js`)).text();
  const files = ["sw.js", "index.html", "icon.png", ...new Set(worker.match(/assets\/[\w.-]+/g))].filter((file) => !/map/i.test(file));

  const sizes = await Promise.all(
    files.map(async (file) => gzipSync(await (await fetch(`${server.url}/field/${file}`)).arrayBuffer()).length),
  );

  expect(files.filter((file) => file.startsWith("assets/index"))).toHaveLength(2);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(150_000);
});
