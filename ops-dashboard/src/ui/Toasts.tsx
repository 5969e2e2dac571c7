import { CircleCheck, X } from "lucide-react";
import { useEffect, useState } from "react";
import { Button, IconButton } from "./Button";
import { common } from "./messages";
import { ErrorNotice } from "./Notice";
import { useAction } from "./useAction";
import "./Toasts.css";

interface Toast {
  text: string;
  undo?: () => Promise<unknown>;
}

let show: (toast?: Toast) => void = () => {};

/** Says that something was done. Failures are shown where they happen, and stay there. */
export function toast(text: string, undo?: Toast["undo"]): void {
  show({ text, undo });
}

export function Toasts() {
  const [current, setCurrent] = useState<Toast & { key: number }>();
  useEffect(() => {
    show = (next) => setCurrent((last) => next && { ...next, key: (last?.key ?? 0) + 1 });
  }, []);
  return (
    <div className="toasts" role="status">
      {current && <Shown key={current.key} toast={current} />}
    </div>
  );
}

function Shown({ toast: { text, undo } }: { toast: Toast }) {
  const undoing = useAction(async () => {
    await undo?.();
    show({ text: common.undone });
  });
  useEffect(() => {
    const timer = undoing.error || undoing.busy ? undefined : setTimeout(() => show(), undo ? 12_000 : 5000);
    return () => clearTimeout(timer);
  }, [undo, undoing.error, undoing.busy]);

  return (
    <div className="toast">
      <CircleCheck aria-hidden />
      <span>{text}</span>
      <ErrorNotice error={undoing.error} />
      {undo && (
        <Button small disabled={undoing.busy} onClick={() => undoing.run()}>
          {common.undo}
        </Button>
      )}
      <IconButton small icon={X} label={common.dismiss} onClick={() => show()} />
    </div>
  );
}
