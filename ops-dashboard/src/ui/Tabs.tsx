import { type KeyboardEvent, type ReactNode, useId } from "react";
import "./Tabs.css";

interface TabsProps<T extends string> {
  label: string;
  tabs: readonly (readonly [value: T, text: ReactNode])[];
  value: T;
  onChange: (value: T) => void;
  tools?: ReactNode;
  children: ReactNode;
}

export function Tabs<T extends string>({ label, tabs, value, onChange, tools, children }: TabsProps<T>) {
  const id = useId();

  function move(event: KeyboardEvent) {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    const next = step && tabs.at((tabs.findIndex(([tab]) => tab === value) + step) % tabs.length)?.[0];
    if (!next) return;
    onChange(next);
    document.getElementById(id + next)?.focus();
  }

  return (
    <>
      <div className="tab-bar">
        <div role="tablist" aria-label={label} onKeyDown={move}>
          {tabs.map(([tab, text]) => (
            <button
              key={tab}
              id={id + tab}
              type="button"
              role="tab"
              aria-selected={tab === value}
              tabIndex={tab === value ? 0 : -1}
              onClick={() => onChange(tab)}
            >
              {text}
            </button>
          ))}
        </div>
        {tools}
      </div>
      <div key={value} role="tabpanel" className="tab-panel" aria-labelledby={id + value}>
        {children}
      </div>
    </>
  );
}
