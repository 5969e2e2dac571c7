import { type ComponentType, useEffect, useMemo, useState } from "react";
import { useWakeLock } from "../device/attention";
import { useRecentFix, useSharedPosition } from "../device/position";
import { AmountForm } from "../forms/AmountForm";
import { BlockageForm } from "../forms/BlockageForm";
import { DeclineForm } from "../forms/DeclineForm";
import { EstimateForm } from "../forms/EstimateForm";
import { NeedForm } from "../forms/NeedForm";
import { loadCells } from "../map/atlas";
import { type Field, FieldContext, type ScreenName } from "../order/FieldContext";
import { progressOf } from "../order/progress";
import { belongsTo, type Entry } from "../storage/database";
import { stored } from "../storage/state";
import type { Brief } from "../types";
import { Alarms, UnsafeStrip } from "./Alarms";
import { MapScreen, ReportMenu, StatusMenu } from "./menus";
import { OrderScreen } from "./OrderScreen";
import { Outbox } from "./Outbox";
import { Settings } from "./Settings";

const screens: Record<ScreenName, ComponentType<{ corrects?: Entry }>> = {
  map: MapScreen,
  status: StatusMenu,
  report: ReportMenu,
  blockage: BlockageForm,
  need: NeedForm,
  decline: DeclineForm,
  estimate: EstimateForm,
  amount: AmountForm,
  outbox: Outbox,
  settings: Settings,
};

/** A joined phone: the order, at most one screen over it, and the alarms over both. */
export function Duty({ brief, onJoinAgain }: { brief: Brief; onJoinAgain: () => void }) {
  const { facts, entries } = stored.use();
  const [shown, setShown] = useState<{ screen: ScreenName; corrects?: Entry }>();
  const fix = useRecentFix();
  useSharedPosition();
  useWakeLock();
  useEffect(() => void loadCells(brief.cells), [brief.cells]);

  // A screen is one step of the browser's history, so that the phone's own Back closes it and not the app.
  useEffect(() => {
    const back = () => setShown(undefined);
    addEventListener("popstate", back);
    return () => removeEventListener("popstate", back);
  }, []);

  const progress = useMemo(
    () =>
      progressOf(
        brief,
        entries.filter((entry) => belongsTo(entry, facts.membership)),
      ),
    [brief, entries, facts.membership],
  );
  const field: Field = {
    brief,
    progress,
    here: fix?.at ?? progress.at,
    open(screen, corrects) {
      if (!shown) history.pushState(null, "");
      setShown({ screen, corrects });
    },
    close: () => shown && history.back(),
  };

  const Shown = shown && screens[shown.screen];
  return (
    <FieldContext value={field}>
      <UnsafeStrip />
      <div className="layers">
        <div className="layer" inert={Boolean(Shown)}>
          <OrderScreen onJoinAgain={onJoinAgain} />
        </div>
        {Shown && (
          <div className="layer">
            <Shown corrects={shown.corrects} />
          </div>
        )}
      </div>
      <Alarms />
    </FieldContext>
  );
}
