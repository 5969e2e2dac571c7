import { Check, Clock, HardHat, ListChecks, MapPin, Navigation, Pencil, Siren, TriangleAlert, Undo2, X } from "lucide-react";
import { useEffect } from "react";
import { roadsOf } from "../map/geometry";
import { t } from "../messages";
import { amountOf, describe } from "../messages/wording";
import { useField } from "../order/FieldContext";
import { phaseOf } from "../order/progress";
import { answer, callForHelp, finish, setActivity } from "../order/taps";
import { lastTap, takeBack } from "../outbox/commands";
import { stored } from "../storage/state";
import type { Stop } from "../types";
import { Key } from "../ui/Key";

const undoOfferedMs = 15_000;

/** The keys under the thumb. The large one is always the next thing to say. */
export function Dock() {
  const { progress, open } = useField();
  return (
    <div className="dock">
      <UndoBar />
      <NextKeys />
      <nav className="tabs">
        <Key icon={TriangleAlert} onPress={() => open("report")}>
          {t.report}
        </Key>
        <Key icon={ListChecks} onPress={() => open("status")}>
          {t.status}
        </Key>
        <Key tone="danger" icon={Siren} onPress={() => callForHelp(progress, "needsHelp")}>
          {t.activities.needsHelp}
        </Key>
      </nav>
    </div>
  );
}

function NextKeys() {
  const { progress, open } = useField();
  const [stop] = progress.stops;
  const phase = phaseOf(progress);
  if (["onBreak", "brokenDown", "needsHelp", "outOfService"].includes(progress.activity)) {
    return (
      <Key tone="go" large icon={Check} onPress={() => setActivity(progress, "available")}>
        {t.resume}
      </Key>
    );
  }

  if (!stop || !phase) return null;
  // Nothing invites the unit to go on along a way that is unsafe.
  if (progress.hazards.some((hazard) => hazard.unsafe && roadsOf(stop).includes(hazard.road)))
    return <p className="hold">{t.unsafeAdvice}</p>;
  if (phase === "finish") return <FinishKeys stop={stop} />;
  if (phase === "answer") {
    return (
      <div className="keys">
        <Key icon={X} onPress={() => open("decline")}>
          {t.decline}
        </Key>
        <Key tone="go" large icon={Check} onPress={() => answer(progress, "accepted")}>
          {t.accept}
        </Key>
      </div>
    );
  }

  const { activity, icon, text } = {
    setOff: { activity: "underWay", icon: Navigation, text: t.activities.underWay } as const,
    drive: { activity: "arrived", icon: MapPin, text: t.activities.arrived } as const,
    start: { activity: "working", icon: HardHat, text: t.startWork } as const,
  }[phase];
  return (
    <Key tone="go" large icon={icon} onPress={() => setActivity(progress, activity)}>
      {text}
    </Key>
  );
}

export function FinishKeys({ stop }: { stop: Stop }) {
  const { brief, progress, open, close } = useField();
  return (
    <div className="keys keys-finish">
      {stop.kind === "clear" && (
        <Key icon={Clock} onPress={() => open("estimate")}>
          {t.newEstimate}
        </Key>
      )}
      {stop.quantity !== undefined && (
        <Key icon={Pencil} onPress={() => open("amount")}>
          {t.otherAmount}
        </Key>
      )}
      <Key tone="done" large icon={Check} onPress={async () => (await finish(progress, stop)) && close()}>
        {t.finished[stop.kind]} {stop.quantity !== undefined && <small>{amountOf(stop.commodity, stop.quantity, brief)}</small>}
      </Key>
    </div>
  );
}

function UndoBar() {
  const { brief } = useField();
  const key = lastTap.use();
  const entry = stored.use().entries.find((each) => each.key === key);
  useEffect(() => {
    if (key === undefined) return;
    const timer = setTimeout(() => lastTap.set(undefined), undoOfferedMs);
    return () => clearTimeout(timer);
  }, [key]);

  if (!entry) return null;
  return (
    <div className="undo-bar">
      <p role="status">
        <strong>{describe(entry.action, brief)[0]}</strong> · {t.entryStates[entry.state]}
      </p>
      <Key icon={Undo2} onPress={() => takeBack(entry.key)}>
        {t.undo}
      </Key>
    </div>
  );
}
