import { expect, test } from "vitest";
import { expectAccessible } from "../harness/browser";
import { openValley, press, region, shows } from "./desk";
import { at } from "./valley";

test("on a phone, in the dark and in Spanish, with a sweep and debris, no id or English shows", async () => {
  const incident = await openValley({ name: "Temporal" });
  await incident.report(
    { type: "UnitReported", unit: "s1", role: "scout", name: "Patrulla 1", at: at(20, 0) },
    { type: "UnitReported", unit: "h1", role: "hauler", name: "Volquete 1", capacityCubicMetres: 10, at: at(20, 0) },
    { type: "SiteReported", site: "tip", kind: "dump", name: "Cantera", at: at(-1600, 0) },
    { type: "DebrisReported", at: at(1000, 700), cubicMetres: 25 },
    { type: "SweepRequested" },
  );
  const page = await incident.desk({ viewport: { width: 390, height: 800 }, locale: "es-ES", colorScheme: "dark", hasTouch: true });
  await shows(region(page, "Incomunicados"), /Pal\s+900 personas/);
  await expectAccessible(page);

  await press(page.getByRole("navigation"), "Unidades");
  await page.getByRole("tab", { name: "Reconocimiento" }).click();
  await shows(page.getByRole("tabpanel"), /por reconocer: \d+ vías.*High Road.*25 m³\s+Volquete 1/s);
  await page.getByRole("tab", { name: "Unidades" }).click();
  await expectAccessible(page);
  await press(page.getByRole("tabpanel"), /^Truck One/);
  await shows(region(page, "Truck One"), /Entregar 1200 kg de water en Pal.*Aún sin reconocer/s);
  await expectAccessible(page);

  const words = await page.locator("#root *:not(:has(*))").allTextContents();
  expect(words.filter((text) => /\b([rn]\d+|[cthsw]1|undefined|NaN|seconds|Report|Order)\b/.test(text))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("a background style is drawn beneath the roads, and a broken one is said to be", async () => {
  const page = await (await openValley()).desk();
  const style = {
    version: 8,
    sources: { land: { type: "geojson", data: "/styles/land.json" } },
    layers: [{ id: "land", type: "fill", source: "land" }],
  };
  await page.context().route("**/styles/plain.json", (route) => route.fulfill({ json: style }));
  await shows(region(page, "Cut off"), "Arinsal");
  await press(page, "Display");
  await page.getByLabel("Background map").fill("/styles/missing.json");
  await page.keyboard.press("Enter");
  await page.getByText("The background map cannot be loaded").waitFor();

  const drawn = page.context().waitForEvent("request", (request) => request.url().endsWith("/styles/land.json"));
  await page.getByLabel("Background map").fill("/styles/plain.json");
  await page.keyboard.press("Enter");
  await drawn;
  await page.getByLabel("Language").selectOption("es");
  await shows(region(page, "Incomunicados"), "Arinsal");
});
