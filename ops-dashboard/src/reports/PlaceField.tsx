import { MapPin, MousePointerClick, Pentagon, Undo2 } from "lucide-react";
import { useState } from "react";
import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import type { Picture } from "../picture/Picture";
import { Button } from "../ui/Button";
import { TextField } from "../ui/fields";
import { parsePosition } from "./coordinates";
import { type Draft, isPlaced, withPlace } from "./draft";
import type { Form } from "./forms";
import { t } from "./messages";

function describe(picture: Picture, { values, known, outline }: Draft, place: Form["place"]): string {
  const { road, roads, at } = values as { road?: string; roads?: string[]; at?: Schemas["GeoPoint"] };
  if (outline) return place === "area" && outline.length === 0 ? t.wholeMap : t.corners(outline.length);
  if (road || roads) return picture.roadNames(road ? [road] : (roads ?? []));
  if (at || values.node || values.geometry) return t.placed;
  return place !== "point" ? t.pick.road : known ? t.unchanged : t.pick.point;
}

export function PlaceField({ draft, place }: { draft: Draft; place: Form["place"] }) {
  const { picture, setDraft } = useDesk();
  const [typed, setTyped] = useState("");
  const { outline } = draft;
  const placed = isPlaced(draft);
  const Icon = placed ? MapPin : MousePointerClick;

  function type(text: string) {
    setTyped(text);
    setDraft(withPlace(draft, { at: parsePosition(text) }));
  }

  return (
    <fieldset className="stack place-field">
      <legend>{t.where}</legend>
      <p className={`notice tone-${placed ? "neutral" : "accent"}`} aria-live="polite">
        <Icon aria-hidden />
        {describe(picture, draft, place)}
      </p>
      <div className="row">
        {place !== "road" && place !== "point" && (place !== "area" || !outline) && (
          <Button small icon={outline ? MapPin : Pentagon} onClick={() => setDraft(withPlace(draft, {}, outline ? undefined : []))}>
            {outline ? t.pickRoad : t.drawArea}
          </Button>
        )}
        {outline?.[0] && (
          <Button small icon={Undo2} onClick={() => setDraft(withPlace(draft, {}, outline.slice(0, -1)))}>
            {t.lastCorner}
          </Button>
        )}
      </div>
      {!outline && (!placed || typed) && (
        <TextField
          label={t.coordinates}
          hint={typed && !parsePosition(typed) && t.badCoordinates}
          value={typed}
          onChange={type}
          autoComplete="off"
        />
      )}
    </fieldset>
  );
}
