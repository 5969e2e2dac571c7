import { Check, Coffee, Construction, HardHat, type LucideIcon, MapPin, Moon, Navigation, Users, Wrench, X } from "lucide-react";
import { RoadMap } from "../map/RoadMap";
import { t } from "../messages";
import { useField } from "../order/FieldContext";
import { callForHelp, setActivity } from "../order/taps";
import type { Activity } from "../types";
import { Key } from "../ui/Key";
import { Screen } from "../ui/Screen";
import { FinishKeys } from "./Dock";

/** Every status at one tap, for when work does not go in the expected order. */
export function StatusMenu() {
  const { progress, open, close } = useField();
  const [stop] = progress.stops;

  async function choose(activity: Activity) {
    if (await (activity === "brokenDown" ? callForHelp(progress, activity) : setActivity(progress, activity))) close();
  }

  const key = (activity: Activity, icon: LucideIcon) => (
    <Key icon={icon} aria-pressed={progress.activity === activity} onPress={() => choose(activity)}>
      {t.activities[activity]}
    </Key>
  );
  return (
    <Screen title={t.status} layout="low">
      {stop && <FinishKeys stop={stop} />}
      <div className="tiles">
        {stop && (
          <>
            {key("underWay", Navigation)}
            {key("arrived", MapPin)}
            {key("working", HardHat)}
            <Key icon={X} onPress={() => open("decline")}>
              {t.decline}
            </Key>
          </>
        )}
        {key("available", Check)}
        {key("onBreak", Coffee)}
        {key("brokenDown", Wrench)}
        {key("outOfService", Moon)}
      </div>
    </Screen>
  );
}

export function ReportMenu() {
  const { open } = useField();
  return (
    <Screen title={t.report} layout="low">
      <div className="tiles tiles-wide">
        <Key icon={Construction} onPress={() => open("blockage")}>
          {t.blockage}
        </Key>
        <Key icon={Users} onPress={() => open("need")}>
          {t.need}
        </Key>
      </div>
    </Screen>
  );
}

export function MapScreen() {
  return (
    <Screen title={t.map} layout="full">
      <RoadMap />
    </Screen>
  );
}
