import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, body, type Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";

export type Entry = Schemas["FeedEntry"];

/** Entries of the log as they were known at the moment on the screen, newest first. */
export function useEntries(
  query: { limit?: number; ids?: string; unit?: string; quiet?: boolean; news?: boolean; whole?: boolean },
  enabled = true,
) {
  const { incident, situation } = useDesk().picture;
  const upTo = situation.sequence;
  return useQuery({
    queryKey: ["events", incident.id, upTo, query],
    queryFn: () => body(api.GET("/api/incidents/{id}/events", { params: { path: { id: incident.id }, query: { ...query, upTo } } })),
    placeholderData: keepPreviousData,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 2000,
    enabled,
  });
}

/** A report's id and those of all that it corrects. Retracting it alone would bring the mistake back. */
export async function versionsOf(incident: string, event: Entry["event"]): Promise<string[]> {
  const ids = [event.id];
  for (let earlier = event.replaces; earlier && !ids.includes(earlier); ) {
    ids.push(earlier);
    const [entry] = await body(api.GET("/api/incidents/{id}/events", { params: { path: { id: incident }, query: { ids: earlier } } }));
    earlier = entry?.event.replaces;
  }
  return ids;
}
