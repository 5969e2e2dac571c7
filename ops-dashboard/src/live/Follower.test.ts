import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { Follower } from "./Follower";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function following() {
  const server = { up: true, version: 1, loads: 0, loadMs: 10, announce: () => {}, drop: () => {} };
  const follower = new Follower({
    async follow(onChange, onClose) {
      if (!server.up) throw new Error("down");
      Object.assign(server, { announce: onChange, drop: onClose });
      return () => {};
    },
    async load() {
      const { version } = server;
      server.loads++;
      await new Promise((resolve) => setTimeout(resolve, server.loadMs));
      return version;
    },
  });
  const stop = follower.subscribe(() => {});
  onTestFinished(stop);
  return { server, follower, stop };
}

test("it is still trying after half an hour without a server, and is live only once it has caught up", async () => {
  const { server, follower } = following();
  await vi.advanceTimersByTimeAsync(100);
  Object.assign(server, { up: false, version: 3, loadMs: 6000 }).drop();
  await vi.advanceTimersByTimeAsync(30 * 60_000);
  server.up = true;
  await vi.advanceTimersByTimeAsync(5000);
  expect(follower.getState()).toMatchObject({ status: "lost", data: 1 });
  await vi.advanceTimersByTimeAsync(6000);
  expect(follower.getState()).toMatchObject({ status: "live", data: 3 });
});

test("a burst of changes during a load costs one more load, and the last is not missed", async () => {
  const { server, follower } = following();
  await vi.advanceTimersByTimeAsync(5);
  for (server.version = 2; server.version < 100; server.version++) server.announce();
  await vi.advanceTimersByTimeAsync(5000);
  expect([server.loads, follower.getState().data]).toEqual([2, 100]);
});

test("it stops with its listener", async () => {
  const { server, stop } = following();
  await vi.advanceTimersByTimeAsync(100);
  stop();
  await vi.advanceTimersByTimeAsync(60_000);
  expect([server.loads, vi.getTimerCount()]).toEqual([1, 0]);
});
