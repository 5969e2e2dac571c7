import { expect, test } from "vitest";
import { expectAccessible, signedInPage } from "../harness/browser";
import { openRelay } from "../harness/relay";
import { openValley, region, shows } from "./desk";
import { at } from "./valley";

test("the server is down for 90 s and then has two new plans: the page says so, rejoins and shows the newest by itself", async () => {
  const incident = await openValley();
  const relay = await openRelay();
  const page = await signedInPage(`/incidents/${incident.id}`, { baseURL: relay.url });
  await shows(page.getByRole("banner"), "Connected");
  await page.locator(".map-canvas[aria-busy=false]").waitFor();
  await page.clock.install();

  relay.cut();
  await shows(page.getByRole("alert"), "Not live. This is how things stood at 09:00.");
  await shows(page.getByRole("banner"), "No connection");
  await expectAccessible(page);
  for (let seconds = 0; seconds < 90; seconds += 5) await page.clock.fastForward(5000);
  await incident.report({ type: "RoadCleared", at: at(3400, 0) });
  await incident.report({ type: "RoadCleared", at: at(0, -1000) });
  await shows(region(page, "Cut off"), "Pal");

  relay.mend();
  await page.clock.fastForward(5000);
  await shows(region(page, "Cut off"), "Nobody is cut off.");
  await shows(page.getByRole("banner"), "Connected");
  expect(await page.getByRole("alert").count()).toBe(0);

  await incident.report({ type: "RoadBlocked", at: at(3000, 0) });
  await shows(region(page, "Cut off"), "Pal");
});
