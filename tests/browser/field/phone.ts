import type { BrowserContextOptions, Locator, Page } from "playwright-core";
import { newPage } from "../harness/browser";
import { openValley, places, type Valley } from "./valley";

/** The map is left out unless asked for: drawing it without a GPU takes most of a test's time. */
export async function newPhone({ map = false, ...options }: BrowserContextOptions & { map?: boolean } = {}): Promise<Page> {
  const phone = await newPage({ viewport: { width: 360, height: 720 }, isMobile: true, hasTouch: true, ...options });
  if (!map) await phone.addInitScript(hideWebGl);
  return phone;
}

function hideWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  Object.assign(HTMLCanvasElement.prototype, {
    getContext(this: HTMLCanvasElement, kind: string) {
      return kind === "2d" ? getContext.call(this, kind) : null;
    },
  });
}

/** A phone whose GPS says that it is halfway along Upper Road. */
export const onUpperRoad = { geolocation: { latitude: 42.5075, longitude: places.mill.lon, accuracy: 10 }, permissions: ["geolocation"] };

/** Presses a key of the topmost screen. */
export async function press(phone: Page, ...names: (string | RegExp)[]): Promise<void> {
  for (const name of names) await phone.getByRole("button", { name, exact: true }).last().click();
}

export async function acceptNewOrder(phone: Page): Promise<void> {
  await phone.getByRole("alertdialog", { name: "New order" }).getByRole("button", { name: "Accept" }).click();
  await phone.getByRole("alertdialog").waitFor({ state: "detached" });
}

/** Waits until the app and the route's map are on the phone, and the server has heard everything. */
export async function readyForNoSignal(phone: Page): Promise<void> {
  await phone.waitForFunction(() => navigator.serviceWorker.controller);
  await phone.getByRole("button", { name: "Save the route as GPX", disabled: false }).waitFor();
  await phone.getByRole("button", { name: "Online" }).waitFor();
}

/** A crew that has joined and accepted its first order. No further order comes by itself. */
export async function crewAtWork(phone: Page): Promise<Valley> {
  const valley = await openValley();
  await valley.addCrew();
  await phone.goto(`/field/#join=${await valley.code()}`);
  await phone.getByRole("alertdialog").waitFor();
  await valley.holdOrders();
  await acceptNewOrder(phone);
  await readyForNoSignal(phone);
  return valley;
}

export async function reportBlockageHere(phone: Page, cause: string): Promise<void> {
  await press(phone, "Report", "Blocked road", "Where I am", cause, "Send");
  await phone.getByRole("form").waitFor({ state: "detached" });
}

/** An entry of the open list of reports. */
export function entry(phone: Page, text: string, state: string): Locator {
  return phone.getByRole("form", { name: "Your reports" }).getByRole("listitem").filter({ hasText: text }).filter({ hasText: state });
}
