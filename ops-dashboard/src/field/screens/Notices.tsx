import { Hand, LocateFixed, ShieldAlert, Siren, WifiOff, Zap } from "lucide-react";
import { formatDuration } from "../../i18n/time";
import { usePreference } from "../../ui/preference";
import { isTrouble, readiness } from "../device/installation";
import { sharePosition } from "../device/settings";
import { inContact } from "../link/sync";
import { t } from "../messages";
import { timeOf } from "../messages/wording";
import { useField } from "../order/FieldContext";
import { waitsOn } from "../order/progress";
import { stored } from "../storage/state";
import type { Stop } from "../types";
import { Banner } from "../ui/Banner";
import { Key } from "../ui/Key";

const staleSeconds = 120;

/** What is wrong with the phone, its link or its unit. */
export function Notices({ onJoinAgain }: { onJoinAgain: () => void }) {
  const { brief, progress, open } = useField();
  const { facts, entries } = stored.use();
  const [online, ready] = [inContact.use(), readiness.use()];
  const refused = entries.filter((entry) => entry.state === "refused").length;
  const silentSeconds = Math.abs(Date.now() - (facts.contactAt ?? 0)) / 1000;
  const inDistress = progress.activity === "needsHelp" || progress.activity === "brokenDown";
  const callWaits = entries.some(
    ({ action, state }) => state === "waiting" && action.kind === "activity" && action.activity === progress.activity,
  );
  return (
    <>
      {inDistress && (
        <Banner tone="danger" icon={Siren} title={t.activities[progress.activity]}>
          <p>{callWaits ? t.helpWaiting : t.helpSent}</p>
        </Banner>
      )}
      {facts.membership?.lapsed ? (
        <Banner tone="danger" title={t.lapsed}>
          <p>{t.lapsedDetail}</p>
          <Key onPress={onJoinAgain}>{t.joinAgain}</Key>
        </Banner>
      ) : (
        online === false &&
        silentSeconds > staleSeconds && <Banner tone="warning" icon={WifiOff} title={t.noSignalFor(formatDuration(silentSeconds))} />
      )}
      {refused > 0 && <Banner tone="danger" title={t.refusedCount(refused)} onPress={() => open("outbox")} />}
      {isTrouble(ready) && <Banner tone="neutral" icon={ShieldAlert} title={t.troubles[ready]} onPress={() => open("settings")} />}
      {brief.incident.closed && <Banner tone="neutral" title={t.incidentClosed} />}
    </>
  );
}

/** Asked once; the answer can be changed in the settings. */
export function SharingQuestion() {
  if (usePreference(sharePosition) !== "unasked" || !isSecureContext) return null;
  return (
    <Banner tone="neutral" icon={LocateFixed} title={t.shareQuestion}>
      <div className="keys">
        <Key onPress={() => sharePosition.set("off")}>{t.no}</Key>
        <Key tone="go" onPress={() => sharePosition.set("on")}>
          {t.sharePosition}
        </Key>
      </div>
    </Banner>
  );
}

/** What to know before setting off for a stop, or starting work there. */
export function StopWarnings({ stop }: { stop: Stop }) {
  const { brief, progress } = useField();
  const waits = waitsOn(stop, progress).toSorted((a, b) => (b.opensAt ?? "").localeCompare(a.opensAt ?? ""));
  const names = [...new Set(waits.map((hazard) => hazard.name ?? t.unnamedRoad))];
  const lastOpening = waits[0]?.opensAt;
  return (
    <>
      {names.length > 0 && (
        <Banner tone="warning" icon={Hand} title={t.waitFor(names.join(", "))}>
          <p>{lastOpening ? t.opensAt(timeOf(lastOpening, brief)) : t.opensLater}</p>
        </Banner>
      )}
      {stop.notBefore && <Banner tone="warning" icon={Hand} title={t.notBefore(timeOf(stop.notBefore, brief))} />}
      {stop.cause && /power|wire|el[eé]ctric|cable/i.test(stop.cause) && <Banner tone="danger" icon={Zap} title={t.powerLine} />}
      {Boolean(stop.unseenRoads) && <Banner tone="neutral" title={t.unseen} />}
    </>
  );
}
