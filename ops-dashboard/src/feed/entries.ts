import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, body, type Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";

export type Entry = Schemas["FeedEntry"];

/** Entries of the log as they were known at the moment on the screen, newest first. */
export function useEntries(query: { limit?: number; ids?: string; unit?: string; quiet?: boolean; whole?: boolean }, enabled = true) {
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
