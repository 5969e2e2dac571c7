import { useEffect } from "react";
import { usePreference } from "../../ui/preference";
import { notify } from "./installation";
import { keepAwake } from "./settings";

let audio: AudioContext | undefined;

/** A browser lets a page make sound only once it has been touched. */
export function allowSoundOnTouch(): void {
  addEventListener("click", () => {
    audio ??= new AudioContext();
    audio.resume().then(() => setTimeout(rest, 100));
  });
}

let soundingUntil = 0;

/** A running audio context keeps the phone's sound hardware awake. */
function rest(): void {
  if (performance.now() >= soundingUntil) audio?.suspend();
}

function sound(pitches: readonly number[]): void {
  navigator.vibrate?.(pitches.flatMap(() => [220, 80]));
  if (!audio) return;
  const lastsMs = pitches.length * 300 + 200;
  soundingUntil = performance.now() + lastsMs;
  audio.resume();
  for (const [index, frequency] of pitches.entries()) {
    const tone = new OscillatorNode(audio, { type: "square", frequency });
    tone.connect(new GainNode(audio, { gain: 0.3 })).connect(audio.destination);
    tone.start(audio.currentTime + index * 0.3);
    tone.stop(audio.currentTime + index * 0.3 + 0.22);
  }
  setTimeout(rest, lastsMs + 50);
}

/** Sounds and shakes again and again for as long as its screen is shown: one beep is lost beside an engine. */
export function useAlarm(urgent: boolean, title: string, detail: string): void {
  useEffect(() => {
    const ring = () => sound(urgent ? [1400, 900, 1400, 900, 1400, 900] : [880, 1100, 1320]);
    ring();
    if (document.hidden) notify(title, detail);
    const timer = setInterval(ring, urgent ? 3000 : 10_000);
    return () => clearInterval(timer);
  }, [urgent, title, detail]);
}

/** A sleeping phone hears no new order. */
export function useWakeLock(): void {
  const wanted = usePreference(keepAwake) === "on";
  useEffect(() => {
    if (!wanted) return;
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    // The browser lets go whenever the page is hidden, and refuses when the battery is low.
    const hold = () => {
      if (!document.hidden) lock = navigator.wakeLock?.request("screen").catch(() => undefined);
    };
    hold();
    document.addEventListener("visibilitychange", hold);
    return () => {
      document.removeEventListener("visibilitychange", hold);
      lock?.then((held) => held?.release());
    };
  }, [wanted]);
}
