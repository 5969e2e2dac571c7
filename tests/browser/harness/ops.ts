import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export interface Server {
  url: string;
  token: string;
}

function program(): string {
  const [newest] = ["Debug", "Release"]
    .map((configuration) => fileURLToPath(new URL(`../../../src/Operations.Cli/bin/${configuration}/net10.0/ops`, import.meta.url)))
    .filter(existsSync)
    .sort((a, b) => statSync(`${b}.dll`).mtimeMs - statSync(`${a}.dll`).mtimeMs);
  const path = process.env.OPS_BIN ?? newest;
  if (!path) throw new Error("Build src/Operations.Cli, or name an ops program in OPS_BIN.");
  return path;
}

async function freePort(): Promise<number> {
  const listener = createServer().listen(0, "127.0.0.1");
  await once(listener, "listening");
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), "close");
  return port;
}

/** Starts the real program with a database of its own, and waits until it takes reports. */
export async function startOps(...command: string[]): Promise<Server & { stop(): Promise<void> }> {
  const url = `http://127.0.0.1:${await freePort()}`;
  const token = randomUUID();
  const data = mkdtempSync(join(tmpdir(), "ops-browser-"));
  // Under root the database runs as another user, who must reach its folder.
  chmodSync(data, 0o755);
  const child = spawn(program(), [...command, "--urls", url, "--data", data], { env: { ...process.env, OPS_ADMIN_TOKEN: token } });
  const exited = once(child, "exit");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output = (output + chunk).slice(-8000);
    });
  }

  async function stop() {
    child.kill("SIGTERM");
    await exited;
    rmSync(data, { recursive: true, force: true, maxRetries: 5 });
  }

  const giveUpAt = Date.now() + 170_000;
  while (!(await fetch(`${url}/health`).catch(() => undefined))?.ok) {
    if (child.exitCode !== null || Date.now() > giveUpAt) {
      await stop();
      throw new Error(`ops did not start:\n${output}`);
    }
    await pause(200);
  }
  return { url, token, stop };
}
