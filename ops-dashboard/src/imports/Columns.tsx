import type { Schemas } from "../api/client";
import { optionsOf } from "../ui/fields";
import { t } from "./messages";
import { words } from "./questionWords";

export function Columns({
  table,
  named,
  onMap,
}: {
  table: Schemas["TableLayout"];
  named: boolean;
  onMap: (heading: string, field: string) => void;
}) {
  return (
    <table className="table column-map">
      {named && <caption>{table.name}</caption>}
      <thead>
        <tr>
          <th>{t.column}</th>
          <th>{t.meaning}</th>
          <th>{t.examples}</th>
        </tr>
      </thead>
      <tbody>
        {table.columns.map(({ heading, field, examples }) => (
          <tr key={heading} className={field === "ignore" ? "muted" : undefined}>
            <th scope="row" dir="auto">
              {heading}
            </th>
            <td>
              <select
                className="input"
                aria-label={t.meaningOf(heading)}
                value={field}
                onChange={({ target }) => onMap(heading, target.value)}
              >
                {optionsOf(words.fields).map(([value, label]) => (
                  <option key={value} value={value}>
                    {label}
                  </option>
                ))}
              </select>
            </td>
            <td className="muted small">
              {examples.map((example) => (
                <bdi key={example}>{example}</bdi>
              ))}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
