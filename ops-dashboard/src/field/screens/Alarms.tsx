import { BellRing, Check, type LucideIcon, Map as MapIcon, OctagonX } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useAlarm } from "../device/attention";
import { roadsOf } from "../map/geometry";
import { t } from "../messages";
import { hazardOf, joined, titleOf } from "../messages/wording";
import { useField } from "../order/FieldContext";
import { answer } from "../order/taps";
import { acknowledgeChange } from "../outbox/commands";
import { stored } from "../storage/state";
import type { Hazard } from "../types";
import { Key } from "../ui/Key";
import { StopCard } from "./StopCard";

const mostRoads = 3;

/** News that takes over the whole screen, whatever the user is doing, until it is answered. */
export function Alarms() {
  const { progress } = useField();
  const { changed } = stored.use().facts;
  const unsafe = progress.hazards.filter((hazard) => hazard.unsafe);
  const keyOf = ({ road }: Hazard) => `${progress.order} ${road}`;
  const danger = unsafe.map(keyOf);
  // Not stored: whoever opens the app anew is warned anew. So is a crew whose road was safe again in between.
  const [answered, setHeeded] = useState<string[]>([]);
  // A crew needs no siren for what it has just reported itself.
  const heeded = unsafe.filter((hazard) => hazard.own || answered.includes(keyOf(hazard))).map(keyOf);
  if (heeded.join() !== answered.join()) setHeeded(heeded);

  const [stop, ...later] = progress.stops;
  if (danger.some((road) => !heeded.includes(road))) {
    const understood = (
      <Key large onPress={() => setHeeded(danger)}>
        {t.understood}
      </Key>
    );
    return (
      <Alarm key="unsafe" urgent icon={OctagonX} title={t.stop} detail={t.unsafe} keys={understood}>
        <p className="headline">{t.unsafe}</p>
        <UnsafeRoads hazards={unsafe} />
        <p>{t.unsafeAdvice}</p>
      </Alarm>
    );
  }

  const isNew = progress.state === "sent" && stop;
  if (!isNew && !changed) return null;
  const reply = async (state?: "accepted" | "seen") => (!state || (await answer(progress, state))) && acknowledgeChange();
  const keys = isNew ? (
    <>
      {unsafe.length === 0 && (
        <Key tone="dark" large icon={Check} onPress={() => reply("accepted")}>
          {t.accept}
        </Key>
      )}
      <Key icon={MapIcon} onPress={() => reply("seen")}>
        {t.lookFirst}
      </Key>
    </>
  ) : (
    <Key tone="dark" large onPress={() => reply(progress.state === "sent" ? "seen" : undefined)}>
      {t.understood}
    </Key>
  );
  return (
    <Alarm
      key={progress.order}
      icon={BellRing}
      title={isNew ? t.newOrder : t.orderChanged}
      detail={stop ? titleOf(stop) : t.changedToNothing}
      keys={keys}
    >
      {!isNew && <p className={stop ? undefined : "headline"}>{stop ? t.changedTo : t.changedToNothing}</p>}
      {stop && <StopCard stop={stop} />}
      {later.length > 0 && <p>{t.moreJobs(later.length)}</p>}
    </Alarm>
  );
}

interface AlarmProps {
  urgent?: boolean;
  icon: LucideIcon;
  title: string;
  detail: string;
  keys: ReactNode;
  children: ReactNode;
}

/** A finger that was already on its way to something else must not answer what it has not read. */
const armedAfterMs = 800;

function Alarm({ urgent = false, icon: Icon, title, detail, keys, children }: AlarmProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [armed, setArmed] = useState(false);
  useAlarm(urgent, title, detail);
  useEffect(() => {
    dialog.current?.showModal();
    const timer = setTimeout(() => setArmed(true), armedAfterMs);
    return () => clearTimeout(timer);
  }, []);

  return (
    // The phone's Back closes a dialog, and may not be refused twice: so it is opened again.
    <dialog
      ref={dialog}
      className={urgent ? "alarm alarm-urgent" : "alarm"}
      role="alertdialog"
      aria-label={title}
      onClose={() => dialog.current?.showModal()}
    >
      <div className="alarm-body">
        <h1>
          <Icon aria-hidden />
          {title}
        </h1>
        {children}
      </div>
      <fieldset className="alarm-keys" disabled={!armed}>
        {keys}
      </fieldset>
    </dialog>
  );
}

function UnsafeRoads({ hazards }: { hazards: Hazard[] }) {
  const [stop] = useField().progress.stops;
  const isNext = (hazard: Hazard) => Boolean(stop && roadsOf(stop).includes(hazard.road));
  // A long blockage is several roads under one name.
  const lines = hazards
    .toSorted((a, b) => Number(isNext(b)) - Number(isNext(a)))
    .map((hazard) => ({ name: hazard.name ?? t.unnamedRoad, detail: joined(hazardOf(hazard), !isNext(hazard) && t.laterInOrder) }))
    .filter((line, index, all) => all.findIndex(({ name }) => name === line.name) === index);
  return (
    <div className="card unsafe-roads">
      <p>{t.unsafeAhead}</p>
      {lines.slice(0, mostRoads).map(({ name, detail }) => (
        <p key={name}>
          <strong className="headline">{name}</strong>
          {detail}
        </p>
      ))}
      {lines.length > mostRoads && <p>{t.andMore(lines.length - mostRoads)}</p>}
    </div>
  );
}

/** Stays above every screen for as long as the order is unsafe. */
export function UnsafeStrip() {
  const unsafe = useField().progress.hazards.filter((hazard) => hazard.unsafe);
  const names = [...new Set(unsafe.map((hazard) => hazard.name ?? t.unnamedRoad))];
  if (names.length === 0) return null;
  return (
    <div className="unsafe-strip" role="alert">
      <OctagonX aria-hidden />
      <p>
        {t.stop}. {t.unsafeAhead} {names.slice(0, 2).join(", ")} {names.length > 2 && t.andMore(names.length - 2)}
      </p>
    </div>
  );
}
