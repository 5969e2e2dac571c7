import type { TestProject } from "vitest/node";
import { type Server, startOps } from "./ops";

declare module "vitest" {
  interface ProvidedContext {
    server: Server;
  }
}

/** One server for all tests, with the demo all but standing still on it. OPS_URL and OPS_ADMIN_TOKEN name one that is running already. */
export default async function setup(project: TestProject) {
  const { OPS_URL, OPS_ADMIN_TOKEN } = process.env;
  if (OPS_URL && OPS_ADMIN_TOKEN) return project.provide("server", { url: OPS_URL, token: OPS_ADMIN_TOKEN });

  const { stop, ...server } = await startOps("demo", "--speed", "0.1", "--seed", "1");
  project.provide("server", server);
  return stop;
}
