import { useSyncExternalStore } from "react";

export interface Preference<T extends string> {
  get(): T;
  set(value: T): void;
  subscribe(listener: () => void): () => void;
}

/** A choice kept in this browser. Where storage is forbidden it lasts as long as the page. */
export function preference<T extends string>(key: string, fallback: T, allowed?: readonly T[]): Preference<T> {
  const listeners = new Set<() => void>();
  let value = fallback;
  try {
    const stored = localStorage.getItem(`ops.${key}`) as T | null;
    if (stored !== null && (allowed?.includes(stored) ?? true)) value = stored;
  } catch {}

  return {
    get: () => value,
    set(next) {
      value = next;
      try {
        localStorage.setItem(`ops.${key}`, next);
      } catch {}
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export function usePreference<T extends string>(choice: Preference<T>): T {
  return useSyncExternalStore(choice.subscribe, choice.get);
}
