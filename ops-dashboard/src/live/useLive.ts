import { HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import { replaceEqualDeep } from "@tanstack/react-query";
import { useMemo, useSyncExternalStore } from "react";
import { api, body } from "../api/client";
import { loadNewest, type Snapshot } from "../picture/snapshot";
import { Follower, type LiveState, type Source } from "./Follower";
import { applyUpdate, type PlanUpdate } from "./plans";

const patienceMs = 20_000;

function incidentSource(id: string): Source<Snapshot> {
  let last: Snapshot | undefined;
  let pushed: Snapshot["plan"];
  return {
    async follow(onChange, onClose) {
      // Asked first, because the hub would not tell a missing incident or an ended session from a server that is down.
      await body(api.GET("/api/incidents/{id}", { params: { path: { id } }, signal: AbortSignal.timeout(patienceMs) }));
      const hub = new HubConnectionBuilder().withUrl("/hubs/operations", { timeout: patienceMs }).configureLogging(LogLevel.None).build();
      const hangUp = () => {
        removeEventListener("offline", onClose);
        hub.stop();
      };
      pushed = undefined;
      hub.on("PlanUpdated", (update: PlanUpdate) => {
        pushed = applyUpdate(pushed, update);
        onChange();
      });
      hub.on("EventsStored", onChange);
      hub.onclose(onClose);
      addEventListener("offline", onClose);
      try {
        await hub.start();
        await hub.invoke("Follow", id);
        return hangUp;
      } catch (error) {
        hangUp();
        throw error;
      }
    },
    async load() {
      // Parts that have not changed keep their identity, so the map does not redraw them.
      last = replaceEqualDeep(last, await loadNewest(id, () => pushed, AbortSignal.timeout(patienceMs)));
      return last;
    },
  };
}

export function useLive(id: string): LiveState<Snapshot> {
  const follower = useMemo(() => new Follower(incidentSource(id)), [id]);
  return useSyncExternalStore(follower.subscribe, follower.getState);
}
