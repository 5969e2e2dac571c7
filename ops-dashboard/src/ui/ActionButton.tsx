import type { ComponentProps } from "react";
import { Button } from "./Button";
import { ErrorNotice } from "./Notice";
import { useAction } from "./useAction";

/** A button that waits for its action, and says beside itself why that failed. */
export function ActionButton({ action, disabled, ...button }: ComponentProps<typeof Button> & { action: () => Promise<unknown> }) {
  const { run, busy, error } = useAction(action);
  return (
    <>
      <Button disabled={disabled || busy} onClick={() => run()} {...button} />
      <ErrorNotice error={error} />
    </>
  );
}
