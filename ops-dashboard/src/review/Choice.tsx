import type { ReactNode } from "react";
import { useDesk } from "../desk/DeskContext";
import { ActionButton } from "../ui/ActionButton";

interface ChoiceProps {
  number: number;
  road: string;
  label: string;
  action: () => Promise<unknown>;
  children: ReactNode;
}

/** One of the roads that are numbered on the map. */
export function Choice({ number, road, label, action, children }: ChoiceProps) {
  const { picture, canAct } = useDesk();
  return (
    <li className="row panel-part">
      <span className="stop-number">{number}</span>
      <div className="grow">
        <strong>{picture.roadName(road)}</strong>
        <p className="muted small">{children}</p>
      </div>
      {canAct && (
        <ActionButton small action={action}>
          {label}
        </ActionButton>
      )}
    </li>
  );
}
