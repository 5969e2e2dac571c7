import { useEffect, useMemo, useRef, useState } from "react";
import { placeOf } from "../map/geometry";
import type { Picture } from "../picture/Picture";
import { type Draft, picked } from "../reports/draft";
import { type Form, forms } from "../reports/forms";
import type { Desk, Selection } from "./DeskContext";

/** Lets something found by name or in a list place the report being written, as a click on the map would. */
function placedBy(picture: Picture, draft: Draft, { kind, id, at }: Selection): Draft {
  const { place }: Form = forms[draft.type];
  const point = at ?? (kind === "site" ? placeOf(picture, picture.sites.get(id)) : undefined);
  if (place === "point" || draft.outline) return point ? picked(draft, point) : draft;
  return place && kind === "road" ? picked(draft, at, id) : draft;
}

export function useDeskState(picture: Picture, canAct: boolean): Desk {
  const [selection, setSelection] = useState<Selection>();
  const [written, setDraft] = useState<Draft>();
  const draft = canAct ? written : undefined;
  const open = useRef({ draft, selection });
  open.current = { draft, selection };

  // Escape never throws away a report being written.
  useEffect(() => {
    function deselect(event: KeyboardEvent) {
      if (event.key === "Escape" && !event.defaultPrevented && !document.querySelector("dialog[open], :popover-open"))
        setSelection(undefined);
    }
    addEventListener("keydown", deselect);
    return () => removeEventListener("keydown", deselect);
  }, []);

  return useMemo(() => {
    function select(next?: Selection) {
      setSelection(next);
      if (next) setDraft((current) => current && placedBy(picture, current, next));
    }
    function finish(id: string, next?: Selection) {
      const { draft, selection } = open.current;
      if (draft?.id === id) setDraft(undefined);
      if (draft?.id === id ? next || draft.values.replaces : selection?.id === id) setSelection(next);
    }
    return { picture, canAct, selection, select, finish, draft, setDraft };
  }, [picture, canAct, selection, draft]);
}
