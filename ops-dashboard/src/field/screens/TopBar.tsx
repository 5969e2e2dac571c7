import { Settings, Wifi, WifiOff } from "lucide-react";
import { inContact } from "../link/sync";
import { t } from "../messages";
import { useField } from "../order/FieldContext";
import { isQuiet } from "../outbox/commands";
import { stored } from "../storage/state";

export function TopBar() {
  const { brief, progress, open } = useField();
  const online = inContact.use();
  const { facts, entries } = stored.use();
  const waiting = entries.filter((entry) => entry.state === "waiting" && !isQuiet(entry.action)).length;
  const Icon = online === false ? WifiOff : Wifi;
  const link = facts.membership?.lapsed ? t.signedOut : online === undefined ? t.connecting : online ? t.online : t.noSignal;
  return (
    <header className="bar">
      <h1 className="bar-title">
        {brief.unit.name}
        <small>{t.activities[progress.activity]}</small>
      </h1>
      <button type="button" className={online === false ? "chip chip-warning" : "chip"} onClick={() => open("outbox")}>
        <Icon aria-hidden />
        <span className="visually-hidden">{t.outbox}: </span>
        {waiting > 0 ? t.waitingCount(waiting) : link}
      </button>
      <button type="button" className="chip chip-icon" aria-label={t.settings} onClick={() => open("settings")}>
        <Settings aria-hidden />
      </button>
    </header>
  );
}
