import type { LucideIcon } from "lucide-react";
import { type ComponentProps, type MouseEvent, type ReactNode, useId, useRef } from "react";
import { Button } from "./Button";
import "./Menu.css";

/** A button with a panel that drops from it. The browser closes it on Escape or a click elsewhere; a chosen item does too. */
export function Menu({
  label,
  children,
  ...button
}: Omit<ComponentProps<typeof Button>, "children"> & { label: string; children: ReactNode }) {
  const id = useId();
  const panel = useRef<HTMLDivElement>(null);

  function place(opener: HTMLElement) {
    const { bottom, right } = opener.getBoundingClientRect();
    panel.current?.style.setProperty("--top", `${bottom + 6}px`);
    panel.current?.style.setProperty("--right", `${innerWidth - right}px`);
  }

  return (
    <>
      <Button
        variant="quiet"
        popoverTarget={id}
        aria-label={label}
        title={label}
        onClick={(event) => place(event.currentTarget)}
        {...button}
      >
        <span className="button-label">{label}</span>
      </Button>
      <div id={id} ref={panel} popover="auto" className="menu">
        {children}
      </div>
    </>
  );
}

interface MenuItemProps {
  icon: LucideIcon;
  label: string;
  onClick?: () => void;
  /** A page or file that opens beside the desk. */
  href?: string;
}

export function MenuItem({ icon: Icon, label, onClick, href }: MenuItemProps) {
  function choose(event: MouseEvent) {
    event.currentTarget.closest<HTMLElement>("[popover]")?.hidePopover();
    onClick?.();
  }

  return href ? (
    <a className="button button-quiet menu-item" href={href} target="_blank" rel="noreferrer" onClick={choose}>
      <Icon aria-hidden /> {label}
    </a>
  ) : (
    <Button variant="quiet" className="menu-item" icon={Icon} onClick={choose}>
      {label}
    </Button>
  );
}
