import type { ReactNode } from "react";
import { ActionButton } from "../ui/ActionButton";
import { Button } from "../ui/Button";
import { common } from "../ui/messages";
import { Notice } from "../ui/Notice";

interface ConfirmationProps {
  choices: [label: string, action: () => Promise<unknown>][];
  onCancel: () => void;
  children: ReactNode;
}

/** Asks in place, since the panel is a dialog already. */
export function Confirmation({ choices, onCancel, children }: ConfirmationProps) {
  return (
    <Notice tone="warning">
      <div className="stack">
        <p>{children}</p>
        <div className="row">
          {choices.map(([label, action]) => (
            <ActionButton key={label} small variant="danger" action={action}>
              {label}
            </ActionButton>
          ))}
          <Button small onClick={onCancel}>
            {common.cancel}
          </Button>
        </div>
      </div>
    </Notice>
  );
}
