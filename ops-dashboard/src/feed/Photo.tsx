import { useEffect, useState } from "react";
import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { eventTitles } from "../words/events";
import { t } from "./messages";

const retryMs = 8000;

/** A phone sends a report first and its photo when the signal allows. */
export function Photo({ event }: { event: Schemas["IncidentEvent"] }) {
  const { incident } = useDesk().picture;
  const [missing, setMissing] = useState(false);
  useEffect(() => {
    const timer = missing ? setTimeout(() => setMissing(false), retryMs) : undefined;
    return () => clearTimeout(timer);
  }, [missing]);
  if (!event.photo) return null;
  if (missing) return <p className="photo muted">{t.photoPending}</p>;

  const url = `/api/incidents/${incident.id}/photos/${encodeURIComponent(event.photo)}`;
  return (
    <a className="photo" href={url} target="_blank" rel="noreferrer">
      <img src={url} alt={t.photoOf(eventTitles[event.type])} onError={() => setMissing(true)} />
    </a>
  );
}
