import { LocateFixed, Minus, Plus } from "lucide-react";
import { Component, lazy, type ReactNode, Suspense, useRef } from "react";
import { usePreference } from "../../ui/preference";
import { locate } from "../device/position";
import { nightColours } from "../device/settings";
import { t } from "../messages";
import { useField } from "../order/FieldContext";
import type { MapControl, MapProps } from "./MapCanvas";

const MapCanvas = lazy(() => import("./MapCanvas"));

/** A phone with no WebGL, or one that lost the signal before the map's code came, still has everything else. */
class WithoutMap extends Component<{ children: ReactNode }, { failed: boolean }> {
  state = { failed: false };

  static getDerivedStateFromError = () => ({ failed: true });

  render() {
    return this.state.failed ? <p className="map-note">{t.mapFailed}</p> : this.props.children;
  }
}

export function RoadMap(props: Pick<MapProps, "still" | "centre" | "picked" | "onCentre">) {
  const { brief, progress, here } = useField();
  const control = useRef<MapControl>(null);
  const night = usePreference(nightColours);

  async function centreOnMe() {
    const at = (await locate())?.at ?? here;
    if (at) control.current?.centreOn(at);
  }

  const buttons = [
    { label: t.zoomIn, Icon: Plus, run: () => control.current?.zoomBy(1) },
    { label: t.zoomOut, Icon: Minus, run: () => control.current?.zoomBy(-1) },
    { label: t.whereIAm, Icon: LocateFixed, run: centreOnMe },
  ];
  return (
    <div className="map">
      <WithoutMap>
        <Suspense fallback={<p className="map-note">{t.mapLoading}</p>}>
          <MapCanvas key={night} brief={brief} progress={progress} here={here} control={control} {...props} />
          {!props.still && (
            <div className="map-buttons">
              {buttons.map(({ label, Icon, run }) => (
                <button key={label} type="button" aria-label={label} onClick={run}>
                  <Icon aria-hidden />
                </button>
              ))}
            </div>
          )}
        </Suspense>
      </WithoutMap>
    </div>
  );
}
