import { Pin } from "lucide-react";
import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { retract } from "../reports/useSend";
import { ActionButton } from "../ui/ActionButton";
import { toast } from "../ui/Toasts";
import { describeOverride } from "../words/overrides";
import { t } from "./messages";

export function OverrideList({ overrides }: { overrides: readonly Schemas["Override"][] }) {
  const { picture, canAct } = useDesk();
  return (
    <ul>
      {overrides.map((override) => (
        <li key={override.id} className="row panel-part">
          <Pin aria-hidden />
          <span className="grow">
            {describeOverride(picture, override)} <span className="muted">{t.by(picture.senderName(override.author))}</span>
          </span>
          {canAct && (
            <ActionButton small action={() => retract(picture.incident.id, override.id).then((undo) => toast(t.removed, undo))}>
              {t.remove}
            </ActionButton>
          )}
        </li>
      ))}
    </ul>
  );
}
