import { useMemo, useState } from "react";
import type { Schemas } from "../api/client";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { terms } from "../words/terms";
import { rowRanges } from "./answers";
import { t } from "./messages";

type Row = Schemas["SkippedRow"];

const page = 100;

/** Rows with one reason share a line; those that could not be read come first. */
export function RowList({ rows }: { rows: Row[] }) {
  const [shown, setShown] = useState(page);
  const groups = useMemo(() => groupsOf(rows), [rows]);
  return (
    <>
      <ul className="row-list">
        {groups.slice(0, shown).map(([key, { first, numbers }]) => (
          <li key={key} data-faulty={first.faulty}>
            <span className="wrapping">{first.reason}</span>
            <span className="muted small" title={numbers.length > 1 ? rowRanges(numbers) : undefined}>
              {first.table && `${first.table} · `}
              {t.rows(numbers.length, rowRanges(numbers))}
            </span>
          </li>
        ))}
      </ul>
      {groups.length > shown && (
        <Button small onClick={() => setShown(shown + 10 * page)}>
          {terms.more(groups.length - shown)}
        </Button>
      )}
    </>
  );
}

export function Warnings({ warnings }: { warnings: string[] }) {
  return warnings.length === 0 ? null : (
    <Notice tone="warning">
      {warnings.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
    </Notice>
  );
}

function groupsOf(rows: Row[]) {
  const groups = new Map<string, { first: Row; numbers: number[] }>();
  for (const row of rows) {
    const key = `${row.table} ${row.reason}`;
    const group = groups.get(key) ?? { first: row, numbers: [] };
    group.numbers.push(row.row);
    groups.set(key, group);
  }
  return [...groups].sort(([, a], [, b]) => Number(b.first.faulty) - Number(a.first.faulty));
}
