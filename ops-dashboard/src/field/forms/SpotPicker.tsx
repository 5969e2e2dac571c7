import { Check, LocateFixed, Map as MapIcon, MapPin } from "lucide-react";
import { useMemo, useRef, useState } from "react";
import { locate, usableErrorMetres } from "../device/position";
import { atlas } from "../map/atlas";
import { nearestRoad, roadsOf } from "../map/geometry";
import { RoadMap } from "../map/RoadMap";
import { t } from "../messages";
import { useField } from "../order/FieldContext";
import type { Spot } from "../outbox/actions";
import type { Point } from "../types";
import { Banner } from "../ui/Banner";
import { Key } from "../ui/Key";
import { Screen } from "../ui/Screen";

/** How far a fix may lie from the unit's own route and still be on it. */
const onRouteMetres = 35;

/** How far the cross reaches for a road. */
const reachMetres = 150;

interface PickerProps {
  title: string;
  /** A blockage lies on a road; people may be anywhere. */
  onRoad?: boolean;
  from?: Spot;
  onPick: (spot: Spot) => void;
}

/** The place of a report. With no spot, the element is a whole screen that asks for one; with one, a line for the form. */
export function useSpot(title: string, earlier: Spot | undefined, onRoad = false) {
  const [{ spot, picking }, set] = useState({ spot: earlier, picking: !earlier });
  if (picking || !spot) {
    return { element: <SpotPicker title={title} onRoad={onRoad} from={spot} onPick={(next) => set({ spot: next, picking: false })} /> };
  }

  const element = (
    <div className="card chosen">
      <MapPin aria-hidden />
      <strong>{spot.name}</strong>
      <Key onPress={() => set({ spot, picking: true })}>{t.change}</Key>
    </div>
  );
  return { spot, element };
}

function SpotPicker({ title, onRoad, from, onPick }: PickerProps) {
  const { stops } = useField().progress;
  const [state, setState] = useState<"asking" | "locating" | "noFix" | "map">("asking");

  // A fix that comes after the user has given up on it must not overrule the map.
  const awaitsFix = useRef(false);

  async function pickOwnPosition() {
    setState("locating");
    awaitsFix.current = true;
    const fix = await locate();
    if (!awaitsFix.current) return;
    if (!fix || fix.errorMetres > usableErrorMetres) return setState("noFix");

    // Off its route the road is left to the server, which asks a dispatcher when two roads are close.
    const route = stops.flatMap(roadsOf).flatMap((id) => atlas.get().roads.get(id) ?? []);
    const road = onRoad ? nearestRoad(route, fix.at, onRouteMetres)?.road : undefined;
    onPick({ at: fix.at, road: road?.id, name: road?.name ?? t.myPosition });
  }

  function showMap() {
    awaitsFix.current = false;
    setState("map");
  }

  if (state === "map") return <MapPicker onRoad={onRoad} from={from} onPick={onPick} onBack={() => setState("asking")} />;
  return (
    <Screen title={title} layout="low">
      {state === "noFix" && <Banner tone="warning" title={t.noFix} />}
      <h2 className="headline">{t.where}</h2>
      <div className="tiles tiles-wide">
        <Key icon={LocateFixed} onPress={pickOwnPosition}>
          {state === "locating" ? t.locating : t.whereIAm}
        </Key>
        <Key icon={MapIcon} onPress={showMap}>
          {t.onTheMap}
        </Key>
      </div>
    </Screen>
  );
}

function MapPicker({ onRoad, from, onPick, onBack }: Omit<PickerProps, "title"> & { onBack: () => void }) {
  const { here } = useField();
  const { roads } = atlas.use();
  const [opensAt] = useState(from?.at ?? here);
  const [centre, setCentre] = useState<Point>();
  const hit = useMemo(() => (onRoad && centre ? nearestRoad(roads.values(), centre, reachMetres) : undefined), [onRoad, centre, roads]);
  const spot: Spot | undefined = hit
    ? { at: hit.at, road: hit.road.id, name: hit.road.name ?? t.unnamedRoad }
    : centre && !onRoad
      ? { at: centre, name: t.pointOnMap }
      : undefined;

  const confirm = (
    <Key tone="go" large icon={Check} disabled={!spot} onPress={() => spot && onPick(spot)}>
      {t.pickHere}
    </Key>
  );
  return (
    <Screen title={t.pickHow} layout="full" keys={confirm} onBack={onBack}>
      <RoadMap centre={opensAt} picked={hit?.road} onCentre={setCentre} />
      <div className="cross" />
      {onRoad && centre && (
        <p className="picked" role="status">
          {spot?.name ?? t.noRoadHere}
        </p>
      )}
    </Screen>
  );
}
