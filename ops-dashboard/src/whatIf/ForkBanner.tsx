import { Columns2, GitFork } from "lucide-react";
import { useState } from "react";
import { Link } from "wouter";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Comparison } from "./Comparison";
import { t } from "./messages";
import "./whatIf.css";

export function ForkBanner({ origin }: { origin: string }) {
  const [comparing, setComparing] = useState(false);
  return (
    <section className="banner fork-banner" aria-label={t.whatIf}>
      <GitFork aria-hidden />
      <strong>{t.banner}</strong>
      <span className="grow">{t.noOrders}</span>
      <Button small icon={Columns2} onClick={() => setComparing(true)}>
        {t.compare}
      </Button>
      <Link className="button button-small" href={`/incidents/${origin}`}>
        {t.back}
      </Link>
      {comparing && (
        <Dialog wide title={t.compare} onClose={() => setComparing(false)}>
          <Comparison />
        </Dialog>
      )}
    </section>
  );
}
