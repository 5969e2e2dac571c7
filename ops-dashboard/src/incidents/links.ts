import { language } from "../i18n/messages";

export function formUrl(incident: string, form: "ics-204" | "ics-214" | "after-action", unit?: string): string {
  return `/api/incidents/${incident}/forms/${form}?${new URLSearchParams({ lang: language.get(), ...(unit && { unit }) })}`;
}
