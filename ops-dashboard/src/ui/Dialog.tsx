import { X } from "lucide-react";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { Button, IconButton } from "./Button";
import { common } from "./messages";
import { ErrorNotice } from "./Notice";
import { useAction } from "./useAction";
import "./Dialog.css";

interface DialogProps {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}

/** Open for as long as it is rendered. The browser traps the focus, and closes it on Escape. */
export function Dialog({ title, onClose, wide, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>(".dialog-body :is(input, select, textarea)")?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);

  return (
    <dialog
      ref={dialog}
      className={wide ? "dialog dialog-wide" : "dialog"}
      aria-labelledby={titleId}
      onClose={(event) => event.target === event.currentTarget && onClose()}
    >
      <div className="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <IconButton icon={X} label={common.close} onClick={onClose} />
      </div>
      <div className="dialog-body stack">{children}</div>
    </dialog>
  );
}

interface FormDialogProps extends DialogProps {
  submitLabel: string;
  disabled?: boolean;
  onSubmit: () => Promise<unknown>;
}

/** Closes when `onSubmit` succeeds; when that throws, it shows why and keeps what was typed. */
export function FormDialog({ submitLabel, disabled, onSubmit, children, ...dialog }: FormDialogProps) {
  const submit = useAction(async () => {
    await onSubmit();
    dialog.onClose();
  });
  return (
    <Dialog {...dialog}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          // React would pass it on to a form that this dialog was opened from.
          event.stopPropagation();
          submit.run();
        }}
      >
        {children}
        <ErrorNotice error={submit.error} />
        <div className="dialog-actions">
          <Button onClick={dialog.onClose}>{common.cancel}</Button>
          <Button type="submit" variant="primary" disabled={disabled || submit.busy}>
            {submitLabel}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
