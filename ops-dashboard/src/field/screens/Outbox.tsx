import { CheckCheck, CircleAlert, Clock, Pencil, Trash2, Undo2 } from "lucide-react";
import { formatClock } from "../../i18n/time";
import { t } from "../messages";
import { describe, joined } from "../messages/wording";
import { type ScreenName, useField } from "../order/FieldContext";
import type { Action } from "../outbox/actions";
import { isQuiet, takeBack } from "../outbox/commands";
import { belongsTo, type Entry } from "../storage/database";
import { stored } from "../storage/state";
import { Key } from "../ui/Key";
import { Screen } from "../ui/Screen";

const icons = { waiting: Clock, sent: CheckCheck, refused: CircleAlert, undone: Undo2 };

function formFor(action: Action): ScreenName | undefined {
  if (action.kind === "finish") return action.quantity === undefined ? undefined : "amount";
  return action.kind === "blockage" || action.kind === "need" || action.kind === "estimate" ? action.kind : undefined;
}

export function Outbox() {
  const { facts, entries } = stored.use();
  const listed = entries
    .filter(
      (entry) => !isQuiet(entry.action) && (entry.state !== "sent" || (entry.action.kind !== "undo" && belongsTo(entry, facts.membership))),
    )
    .sort((a, b) => Number(b.state === "refused") - Number(a.state === "refused") || b.key - a.key);
  return (
    <Screen title={t.outbox}>
      {listed.length === 0 && <p className="muted">{t.outboxEmpty}</p>}
      <ul className="entries">
        {listed.map((entry) => (
          <Row key={entry.key} entry={entry} isOwn={belongsTo(entry, facts.membership)} />
        ))}
      </ul>
    </Screen>
  );
}

function Row({ entry, isOwn }: { entry: Entry; isOwn: boolean }) {
  const { brief, open } = useField();
  const [title, detail] = describe(entry.action, brief);
  const state = entry.undone ? "undone" : entry.state;
  const Icon = icons[state];
  const form = isOwn && state === "refused" ? formFor(entry.action) : undefined;
  const mayUndo = (state === "waiting" || state === "sent") && entry.action.kind !== "undo";
  return (
    <li className={`card entry-${state}`}>
      <div className="entry-head">
        <div>
          <strong>{title}</strong>
          {detail && <p className="small">{detail}</p>}
          <p className="entry-state small">
            <Icon aria-hidden />
            <span>
              <b>{t.entryStates[state]}</b> ·{" "}
              {joined(formatClock(entry.madeAt, brief.incident.timeZone), entry.photo && t.photoStates[entry.photo.state])}
            </span>
          </p>
        </div>
        {mayUndo && <Key onPress={() => takeBack(entry.key)}>{t.undo}</Key>}
      </div>
      {entry.reason && <p className="small">{entry.reason}</p>}
      {entry.held && <p className="small">{t.held}</p>}
      {!isOwn && <p className="small">{t.otherUnit(entry.unit)}</p>}
      {state === "refused" && (
        <div className="keys">
          <Key icon={Trash2} onPress={() => takeBack(entry.key)}>
            {t.discard}
          </Key>
          {form && (
            <Key tone="go" icon={Pencil} onPress={() => open(form, entry)}>
              {t.correct}
            </Key>
          )}
        </div>
      )}
    </li>
  );
}
