import { Mountain } from "lucide-react";
import { roadIcons } from "../desk/icons";
import { RoleMark } from "../desk/parts";
import { Checkbox, optionsOf } from "../ui/fields";
import { terms } from "../words/terms";
import { t } from "./messages";

/** `coverage` is undefined while no sweep has been asked for. */
export function Legend({ coverage, onCoverage }: { coverage?: boolean; onCoverage: (shown: boolean) => void }) {
  const lines = ["next", "proposed", "later", ...(coverage === undefined ? [] : (["unseen", "seen", "toSurvey"] as const))] as const;
  const diamonds = [
    ["blocked", roadIcons.blocked, terms.roadState.blocked],
    ["closed", roadIcons.closed, terms.roadState.closed],
    ["debris", Mountain, t.debris],
  ] as const;
  return (
    <details className="legend">
      <summary>{t.legend}</summary>
      <ul>
        <li>
          <span className="key-cut" /> {t.cutOff}
        </li>
        {diamonds.map(([kind, Icon, text]) => (
          <li key={kind}>
            <span className={`key-diamond key-${kind}`}>
              <Icon aria-hidden />
            </span>
            {text}
          </li>
        ))}
        {optionsOf(terms.role).map(([role, text]) => (
          <li key={role}>
            <RoleMark of={role} /> {text}
          </li>
        ))}
        {lines.map((kind) => (
          <li key={kind}>
            <span className={`key-line key-${kind}`} /> {t[kind]}
          </li>
        ))}
      </ul>
      {coverage !== undefined && <Checkbox label={t.coverage} value={coverage} onChange={onCoverage} />}
    </details>
  );
}
