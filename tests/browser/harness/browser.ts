import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { call, server } from "./api";

const flags = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update"];

/** The one named in OPS_CHROMIUM, or one on the PATH, or else Playwright's own. */
function findChromium(): string | undefined {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return process.env.OPS_CHROMIUM ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/** A page with its own cookies and storage. The test fails on a script error or a breach of the content security policy. */
export async function newPage(options: BrowserContextOptions = {}): Promise<Page> {
  browser ??= chromium.launch({ executablePath: findChromium(), args: flags });
  const defaults = { baseURL: server.url, viewport: { width: 1280, height: 760 }, locale: "en-GB", reducedMotion: "reduce" } as const;
  const context = await (await browser).newContext({ ...defaults, ...options });
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
  page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
  onTestFinished(async ({ task }) => {
    if (task.result?.state === "fail") await page.screenshot({ path: `test-results/${task.name.replace(/\W+/g, "-")}.png` });
    await context.close();
    expect(faults).toEqual([]);
  });
  return page;
}

/** A page at `path`, signed in as an administrator. */
export async function signedInPage(path: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await newPage(options);
  const link = await call<{ path: string }>("POST", "/api/sign-in-links", {});
  await page.request.get(link.path);
  await page.goto(path);
  return page;
}

export async function expectAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  const violations = await page.evaluate(async () => {
    const results = await (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ["violations"] });
    return results.violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  });
  expect(violations).toEqual([]);
}
