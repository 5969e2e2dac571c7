import { preference } from "../ui/preference";

export const languageNames = { en: "English", es: "Español" } as const;
export type Language = keyof typeof languageNames;

const browserLanguage = globalThis.navigator?.language?.startsWith("es") ? "es" : "en";

/** A page's root is keyed by `usePreference(language)`, so that a change draws everything anew. */
export const language = preference<Language>("language", browserLanguage, ["en", "es"]);

/**
 * One folder's part of the catalogue. A message is a string, a function of its arguments, or a table of them; the compiler
 * holds the Spanish to the same keys and arguments. Read a message where it is shown, not when the module loads.
 */
export function defineMessages<T extends object>(en: T, es: NoInfer<T>): Readonly<T> {
  const catalogues = { en, es };
  return new Proxy(en, { get: (_, key) => catalogues[language.get()][key as keyof T] });
}

const formats = new Map<string, unknown>();

/** A formatter for the chosen language, made once: making one costs far more than using it. */
export function formatter<T>(name: string, make: (locale: string) => T): T {
  const locale = language.get() === "en" ? "en-GB" : "es";
  const key = `${locale} ${name}`;
  if (!formats.has(key)) formats.set(key, make(locale));
  return formats.get(key) as T;
}

export function formatNumber(value: number, maximumFractionDigits = Math.abs(value) < 10 ? 1 : 0): string {
  return formatter(`number ${maximumFractionDigits}`, (locale) => new Intl.NumberFormat(locale, { maximumFractionDigits })).format(value);
}

/** `count(1900, "person", "people")` is "1,900 people". */
export function count(value: number, one: string, many: string): string {
  return `${formatNumber(value)} ${value === 1 ? one : many}`;
}

export function formatList(items: readonly string[]): string {
  return formatter("list", (locale) => new Intl.ListFormat(locale)).format(items);
}
