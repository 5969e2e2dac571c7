import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";
import { server } from "./api";

/** A way to the tests' server that can be cut: to a page that came through it, the server is then down. */
export async function openRelay() {
  const sockets = new Set<Socket>();
  let down = false;
  const relay = createServer((client) => {
    if (down) return void client.destroy();
    const upstream = connect(Number(new URL(server.url).port), "127.0.0.1");
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      sockets.add(from);
      from.pipe(to);
      from.on("error", () => to.destroy());
      from.on("close", () => [sockets.delete(from), to.destroy()]);
    }
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");

  function cut() {
    down = true;
    for (const socket of sockets) socket.destroy();
  }
  onTestFinished(() => void [cut(), relay.close()]);
  return {
    url: `http://127.0.0.1:${(relay.address() as AddressInfo).port}`,
    cut,
    mend() {
      down = false;
    },
  };
}
