import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { loadMoment, type Snapshot } from "../picture/snapshot";

export type Seek = { at: string; sequence?: never } | { at?: never; sequence: number };

function linkedSeek(): Seek | undefined {
  const query = new URLSearchParams(location.search);
  const [at, sequence] = [Date.parse(query.get("at") ?? ""), Number(query.get("event"))];
  if (Number.isInteger(sequence) && sequence > 0) return { sequence };
  return Number.isNaN(at) ? undefined : { at: new Date(at).toISOString() };
}

/** The past moment on the screen, if any. The address always names it, so that it can be passed on. */
export function useReplay(incident: Snapshot["incident"]) {
  const [wanted, seek] = useState(linkedSeek);
  const [asked, setAsked] = useState(wanted);
  const moment = useQuery({
    queryKey: ["moment", incident.id, asked],
    queryFn: () => asked && loadMoment(incident, asked),
    enabled: asked !== undefined,
    placeholderData: asked && keepPreviousData,
    gcTime: 0,
  });
  // A dragged slider wants far more moments than can be loaded: only the last is asked for, once the line is free.
  if (asked !== wanted && !moment.isFetching) setAsked(wanted);

  useEffect(() => {
    const query = !asked ? "" : asked.at ? `?at=${asked.at}` : `?event=${asked.sequence}`;
    if (query !== location.search) history.replaceState(null, "", location.pathname + query + location.hash);
  }, [asked]);

  return { wanted, seek, snapshot: wanted && moment.data, busy: moment.isFetching || asked !== wanted, error: moment.error };
}

export type Replay = ReturnType<typeof useReplay>;
