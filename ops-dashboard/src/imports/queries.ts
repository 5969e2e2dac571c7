import { useQuery } from "@tanstack/react-query";
import { api, body } from "../api/client";
import { formatTime, type Moment } from "../i18n/time";

export function useIncident(id: string) {
  return useQuery({
    queryKey: ["imports", "incident", id],
    queryFn: () => body(api.GET("/api/incidents/{id}", { params: { path: { id } } })),
  }).data;
}

export function useBounds(id: string) {
  return useQuery({
    queryKey: ["imports", "network", id],
    queryFn: () => body(api.GET("/api/networks/{id}", { params: { path: { id } } })),
  }).data?.bounds;
}

/** Formats moments in the incident's time zone. */
export function useIncidentTime(id: string): (moment: Moment) => string {
  const zone = useIncident(id)?.timeZone;
  return (moment) => (zone ? formatTime(moment, zone, Date.now()) : "");
}
