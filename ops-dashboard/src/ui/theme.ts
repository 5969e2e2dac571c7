import { useSyncExternalStore } from "react";
import { preference, usePreference } from "./preference";

export const theme = preference("theme", "system", ["system", "light", "dark"] as const);

const systemDark = matchMedia("(prefers-color-scheme: dark)");

export function isDark(): boolean {
  return theme.get() === "system" ? systemDark.matches : theme.get() === "dark";
}

function onSystemChange(listener: () => void) {
  systemDark.addEventListener("change", listener);
  return () => systemDark.removeEventListener("change", listener);
}

export function useDark(): boolean {
  usePreference(theme);
  return useSyncExternalStore(onSystemChange, isDark);
}
