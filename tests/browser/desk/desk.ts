import { randomUUID } from "node:crypto";
import type { BrowserContextOptions, Locator, Page } from "playwright-core";
import { expect } from "vitest";
import type { components } from "../../../ops-dashboard/src/api/schema";
import { call } from "../harness/api";
import { signedInPage } from "../harness/browser";
import { disaster, valleyOsm } from "./valley";

export type Schemas = components["schemas"];
type Point = Schemas["GeoPoint"];

export const start = "2026-03-02T08:00:00Z";
export const minutesIn = (minutes: number) => new Date(Date.parse(start) + minutes * 60_000).toISOString();

export function incidentAt(id: string) {
  const get = <T>(route: string) => call<T>("GET", `/api/incidents/${id}${route}`);
  return {
    id,
    get,
    situation: () => get<Schemas["Situation"]>("/situation"),
    orders: () => get<Schemas["Order"][]>("/orders"),
    post: <T>(route: string, body: unknown) => call<T>("POST", `/api/incidents/${id}${route}`, body),
    /** Sends reports and waits for the settled plan that covers them. */
    async report(...reports: object[]): Promise<Schemas["Plan"]> {
      const sent = reports.map((report) => ({ id: randomUUID(), ...report }));
      const { sequence, results } = await this.post<Schemas["ReportsAnswer"]>("/reports", sent);
      expect(results.filter(({ status }) => status === "rejected")).toEqual([]);
      const plan = () => get<Schemas["Plan"]>("/plan");
      await expect.poll(async () => plan().then(({ settled, basedOnSequence }) => settled && basedOnSequence >= sequence)).toBe(true);
      return plan();
    },
    desk: (options?: BrowserContextOptions) => signedInPage(`/incidents/${id}`, options),
  };
}

/** The valley just after its disaster. It runs on its reports' clock, so that no time on the screen depends on when the test runs. */
export async function openValley(settings: object = {}, observedAt = start) {
  const { id: network } = await call<{ id: string }>("POST", "/api/networks?name=valley.osm", valleyOsm());
  const opening = { name: "Valley storm", network, timeZone: "Europe/Andorra", clock: "reports", ...settings };
  const incident = incidentAt((await call<{ id: string }>("POST", "/api/incidents", opening)).id);
  await incident.report(...disaster.map((report) => ({ ...report, observedAt })));
  return incident;
}

export const region = (page: Page, name: string | RegExp) => page.getByRole("region", { name, exact: true });

export function press(scope: Page | Locator, name: string | RegExp): Promise<void> {
  return scope.getByRole("button", { name }).first().click();
}

export function shows(scope: Locator, text: string | RegExp): Promise<void> {
  return expect.poll(async () => (await scope.allInnerTexts()).join("\n")).toMatch(text);
}

export async function newReport(page: Page, title: string): Promise<void> {
  await press(page, "New report");
  await press(page.locator(".menu:popover-open"), title);
}

export async function sendReport(page: Page): Promise<void> {
  await press(page, "Send report");
  await page.getByRole("button", { name: "Send report" }).waitFor({ state: "detached" });
}

/** Opens the desk with a point in the middle of the map, and gives the means to click at some pixels from it. */
export async function deskOver(id: string, { lat, lon }: Point, zoom: number) {
  const page = await signedInPage(`/incidents/${id}#${zoom}/${lat}/${lon}`);
  const map = page.locator(".map-canvas[aria-busy=false]");
  async function clickMap(right = 0, down = 0) {
    const box = await map.boundingBox();
    if (box) await page.mouse.click(box.x + box.width / 2 + right, box.y + box.height / 2 + down);
  }
  return { page, clickMap };
}
