import { type LucideIcon, X } from "lucide-react";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { useDesk } from "../desk/DeskContext";
import { IconButton } from "../ui/Button";
import { common } from "../ui/messages";
import "./inspector.css";

interface PanelProps {
  icon: LucideIcon;
  title: string;
  subtitle?: ReactNode;
  onClose?: () => void;
  children?: ReactNode;
}

/** The frame of whatever is selected. It takes the focus, and gives it back, so that the keyboard follows the selection. */
export function Panel({ icon: Icon, title, subtitle, onClose, children }: PanelProps) {
  const { select } = useDesk();
  const id = useId();
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    panel.current?.focus({ preventScroll: true });
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus({ preventScroll: true });
    };
  }, []);

  return (
    <section ref={panel} className="section panel" aria-labelledby={id} tabIndex={-1}>
      <div className="panel-head">
        <Icon aria-hidden />
        <div className="grow">
          <h2 id={id}>{title}</h2>
          {subtitle && <div className="row muted">{subtitle}</div>}
        </div>
        <IconButton small icon={X} label={common.close} onClick={onClose ?? (() => select())} />
      </div>
      <div className="section-body">{children}</div>
    </section>
  );
}
