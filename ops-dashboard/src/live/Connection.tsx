import { Radio, WifiOff } from "lucide-react";
import { defineMessages } from "../i18n/messages";
import { formatTime } from "../i18n/time";
import { Badge } from "../ui/Notice";
import type { LiveState } from "./Follower";

const t = defineMessages(
  {
    status: { connecting: "Connecting…", live: "Connected", lost: "No connection" },
    stale: (time: string) => `Not live. This is how things stood at ${time}.`,
    retrying: "The page keeps trying to reconnect, and will catch up by itself.",
  },
  {
    status: { connecting: "Conectando…", live: "Conectado", lost: "Sin conexión" },
    stale: (time) => `No está al día. Así estaban las cosas a las ${time}.`,
    retrying: "La página sigue intentando reconectar y se pondrá al día sola.",
  },
);

export function ConnectionBadge({ status }: Pick<LiveState<unknown>, "status">) {
  return (
    <span role="status" className="connection">
      <Badge tone={status === "live" ? "good" : "danger"} icon={status === "live" ? Radio : WifiOff}>
        {t.status[status]}
      </Badge>
    </span>
  );
}

export function StaleBanner({ asOf, timeZone }: { asOf: string; timeZone: string }) {
  return (
    <div className="banner tone-danger" role="alert">
      <WifiOff aria-hidden />
      <strong>{t.stale(formatTime(asOf, timeZone, asOf))}</strong>
      <span>{t.retrying}</span>
    </div>
  );
}
