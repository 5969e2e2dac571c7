import { ArrowDown, ArrowUp } from "lucide-react";
import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { defineMessages, formatNumber } from "../i18n/messages";
import { formatDuration } from "../i18n/time";
import { Badge } from "../ui/Notice";

const t = defineMessages(
  {
    outcome: "Outcome",
    difference: "Difference",
    stranded: "People never reached",
    unmet: "Relief never delivered",
    late: "Late relief",
    cutOffPersonHours: "Time cut off",
    reconnectedSeconds: "Last place reached",
    joinedSeconds: "Network rejoined",
    notes: { unmet: "kg, urgent needs count more", late: "tonnes × hours, urgent needs count more", cutOffPersonHours: "people × hours" },
    same: "No change",
    better: (amount: string) => `${amount} better`,
    worse: (amount: string) => `${amount} worse`,
    sooner: (amount: string) => `${amount} sooner`,
    later: (amount: string) => `${amount} later`,
    unlike: "Not comparable",
  },
  {
    outcome: "Resultado",
    difference: "Diferencia",
    stranded: "Personas sin alcanzar",
    unmet: "Ayuda sin entregar",
    late: "Ayuda con retraso",
    cutOffPersonHours: "Tiempo de aislamiento",
    reconnectedSeconds: "Último lugar alcanzado",
    joinedSeconds: "Red reconectada",
    notes: { unmet: "kg, lo urgente cuenta más", late: "toneladas × horas, lo urgente cuenta más", cutOffPersonHours: "personas × horas" },
    same: "Sin cambio",
    better: (amount) => `${amount} mejor`,
    worse: (amount) => `${amount} peor`,
    sooner: (amount) => `${amount} antes`,
    later: (amount) => `${amount} después`,
    unlike: "No comparable",
  },
);

export function Difference({ by, isTime }: { by: number; isTime?: boolean }) {
  if (Math.abs(by) < (isTime ? 60 : 0.05)) return <span className="muted">{t.same}</span>;
  const [less, more] = isTime ? [t.sooner, t.later] : [t.better, t.worse];
  return (
    <Badge tone={by < 0 ? "good" : "danger"} icon={by < 0 ? ArrowDown : ArrowUp}>
      {(by < 0 ? less : more)(isTime ? formatDuration(by) : formatNumber(Math.abs(by)))}
    </Badge>
  );
}

type Score = Schemas["Score"];

/** Two plans for the same moment, side by side. */
export function Outcomes({ titles, before, after }: { titles: [string, string]; before: Score; after: Score }) {
  const { picture } = useDesk();
  const rows = (["stranded", "unmet", "late", "cutOffPersonHours", "reconnectedSeconds", "joinedSeconds"] as const).filter(
    (key) => before[key] || after[key] || key === "stranded",
  );
  // A plan that gives up on a place or a load is quicker with the rest, which is no gain.
  const comparable = (key: (typeof rows)[number]) =>
    key === "stranded" ||
    key === "unmet" ||
    (key === "late" ? Math.abs(before.unmet - after.unmet) < 1 : before.stranded === after.stranded);

  return (
    <table className="table">
      <thead>
        <tr>
          <th>{t.outcome}</th>
          <th className="number">{titles[0]}</th>
          <th className="number">{titles[1]}</th>
          <th className="number">{t.difference}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((key) => {
          const isTime = key.endsWith("Seconds");
          const [first = 0, second = 0] = [before, after].map((score) => (score[key] ?? 0) / (key === "late" ? 1000 : 1));
          const show = (value: number) => (isTime ? (value ? picture.plannedTime(value) : "–") : formatNumber(value));
          return (
            <tr key={key}>
              <th scope="row">
                {t[key]} <span className="muted small outcome-note">{t.notes[key as keyof typeof t.notes]}</span>
              </th>
              <td className="number">{show(first)}</td>
              <td className="number">{show(second)}</td>
              <td className="number">
                {comparable(key) ? <Difference by={second - first} isTime={isTime} /> : <span className="muted">{t.unlike}</span>}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
