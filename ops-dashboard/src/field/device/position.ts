import { useEffect } from "react";
import { usePreference } from "../../ui/preference";
import { metresBetween } from "../map/geometry";
import { record } from "../outbox/commands";
import { signal } from "../storage/signal";
import type { Point } from "../types";
import { sharePosition } from "./settings";

export interface Fix {
  at: Point;
  errorMetres: number;
  /** On the page's own clock, which nobody can set. */
  takenAt: number;
}

/** A fix worse than this is a mast's or a hotspot's position, and may be on the wrong side of a valley. */
export const usableErrorMetres = 100;

const minuteMs = 60_000;
const movedMetres = 150;
const standingMs = 5 * minuteMs;

const lastFix = signal<Fix | undefined>(undefined);
export const positionDenied = signal(false);

/** Undefined when the phone has no GPS, no fix or no permission. */
export function locate(): Promise<Fix | undefined> {
  return new Promise((resolve) => {
    if (!navigator.geolocation) return resolve(undefined);
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        const at = { lat: Number(coords.latitude.toFixed(6)), lon: Number(coords.longitude.toFixed(6)) };
        lastFix.set({ at, errorMetres: coords.accuracy, takenAt: performance.now() });
        positionDenied.set(false);
        resolve(lastFix.get());
      },
      (error) => {
        positionDenied.set(error.code === error.PERMISSION_DENIED);
        resolve(undefined);
      },
      { enableHighAccuracy: true, timeout: 20_000, maximumAge: 5000 },
    );
  });
}

export function useRecentFix(): Fix | undefined {
  const fix = lastFix.use();
  return fix && fix.errorMetres <= usableErrorMetres && performance.now() - fix.takenAt < 2 * minuteMs ? fix : undefined;
}

export function isWorthSending(fix: Fix, sent: Fix | undefined): boolean {
  if (fix.errorMetres > usableErrorMetres) return false;
  return !sent || metresBetween(sent.at, fix.at) >= movedMetres || fix.takenAt - sent.takenAt >= standingMs;
}

/** One fix a minute, with the receiver off in between. */
export function useSharedPosition(): void {
  const sharing = usePreference(sharePosition) === "on";
  useEffect(() => {
    if (!sharing) return;
    let sent: Fix | undefined;
    async function share() {
      const fix = await locate();
      if (!fix || sharePosition.get() !== "on" || !isWorthSending(fix, sent)) return;
      sent = fix;
      await record({ kind: "position", at: fix.at });
    }
    share();
    const timer = setInterval(share, minuteMs);
    return () => clearInterval(timer);
  }, [sharing]);
}
