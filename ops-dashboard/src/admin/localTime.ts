import { language } from "../i18n/messages";

/** In this browser's zone: accounts belong to no incident. */
export function localTime(moment: string): string {
  return new Date(moment).toLocaleString(language.get() === "en" ? "en-GB" : "es", { dateStyle: "medium", timeStyle: "short" });
}
