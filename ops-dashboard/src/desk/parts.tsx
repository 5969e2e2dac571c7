import type { LucideIcon } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import type { Schemas } from "../api/client";
import { defineMessages, formatNumber } from "../i18n/messages";
import { Button } from "../ui/Button";
import type { Tone } from "../ui/Notice";
import { isSelected, type Selection, useDesk } from "./DeskContext";
import { roleIcons } from "./icons";
import "./parts.css";

const t = defineMessages({ more: (n: number) => `Show ${formatNumber(n)} more` }, { more: (n) => `Mostrar ${formatNumber(n)} más` });

export function Section({
  title,
  aside,
  className = "",
  children,
}: {
  title: string;
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}) {
  const id = useId();
  return (
    <section className={`section ${className}`} aria-labelledby={id}>
      <div className="section-head">
        <h2 id={id}>{title}</h2>
        {aside}
      </div>
      <div className="section-body">{children}</div>
    </section>
  );
}

interface ItemProps {
  icon?: LucideIcon;
  /** In place of an icon: its number on the map. */
  number?: number;
  tone?: Tone;
  title: ReactNode;
  aside?: ReactNode;
  children?: ReactNode;
  /** What it selects, or what it does. */
  to: Selection | (() => void);
}

/** A line of a list, which leads to its subject. */
export function Item({ icon: Icon, number, tone = "neutral", title, aside, to, children }: ItemProps) {
  const { selection, select } = useDesk();
  const current = typeof to !== "function" && isSelected(selection, to.kind, to.id);
  return (
    <li>
      <button
        type="button"
        className={`item tone-${tone}`}
        aria-current={current}
        onClick={typeof to === "function" ? to : () => select(to)}
      >
        {Icon && <Icon aria-hidden />}
        {number && <span className="stop-number">{number}</span>}
        <span className="item-text">
          <span className="item-head">
            <span className="item-title">{title}</span>
            {aside && <span className="item-aside">{aside}</span>}
          </span>
          {children && <span className="item-detail">{children}</span>}
        </span>
      </button>
    </li>
  );
}

export function SelectLink({ to, children }: { to: Selection; children: ReactNode }) {
  const { select } = useDesk();
  return (
    <button type="button" className="link" onClick={() => select(to)}>
      {children}
    </button>
  );
}

export function RoleMark({ of }: { of: Schemas["UnitRole"] }) {
  const Icon = roleIcons[of];
  return (
    <span className={`role-mark role-${of}`}>
      <Icon aria-hidden />
    </span>
  );
}

/** The head of a list that may be thousands long, and the button that shows more of it. */
export function useFirst<T>(items: readonly T[], step: number): [readonly T[], ReactNode] {
  const [shown, setShown] = useState(step);
  const more = items.length > shown && (
    <Button variant="quiet" small className="show-more" onClick={() => setShown(shown * 4)}>
      {t.more(Math.min(items.length, shown * 4) - shown)}
    </Button>
  );
  return [items.slice(0, shown), more];
}

export function Facts({ children }: { children: [label: string, value: ReactNode][] }) {
  return (
    <dl className="facts">
      {children
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
