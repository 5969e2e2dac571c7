import type { ReactNode } from "react";
import { Link } from "wouter";
import { AccountMenu } from "../admin";
import { t } from "../desk/messages";
import { Preferences } from "./Preferences";

export function TopBar({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <header className="top-bar">
      <Link href="/" title={t.allIncidents}>
        <img src="/icon.svg" alt={t.allIncidents} />
      </Link>
      <h1>{title || "Operations"}</h1>
      {children || <span className="grow" />}
      <Preferences />
      <AccountMenu />
    </header>
  );
}
