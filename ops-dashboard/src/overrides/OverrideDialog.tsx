import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { whenStale } from "../api/ApiError";
import { api, body } from "../api/client";
import { newId } from "../api/newId";
import { useDesk } from "../desk/DeskContext";
import { Outcomes } from "../orders/Outcomes";
import { ProblemText } from "../overview/ProblemText";
import { retract } from "../reports/useSend";
import { FormDialog } from "../ui/Dialog";
import { ErrorNotice, Notice } from "../ui/Notice";
import { toast } from "../ui/Toasts";
import { type Decision, describeOverride } from "../words/overrides";
import { problemSubject } from "../words/problems";
import { describeChange } from "../words/steps";
import { terms } from "../words/terms";
import { t } from "./messages";

const mostListed = 6;

/** Shows what a decision costs before it can be confirmed. Its fields are the children. */
export function OverrideDialog({ decision, onClose, children }: { decision: Decision; onClose: () => void; children?: ReactNode }) {
  const { picture } = useDesk();
  const params = { path: { id: picture.incident.id } };
  const preview = useQuery({
    queryKey: ["override", params, decision],
    queryFn: async ({ signal }) => ({
      id: newId(),
      ...(await body(api.POST("/api/incidents/{id}/overrides/preview", { params, body: decision, signal }))),
    }),
    gcTime: 0,
  });
  const cost = preview.isFetching ? undefined : preview.data;

  async function confirm() {
    if (!cost) return;
    const { id, sequence } = cost;
    try {
      await body(api.POST("/api/incidents/{id}/overrides", { params, body: { ...decision, id, sequence } }));
    } catch (error) {
      preview.refetch();
      whenStale(t.stale)(error);
    }
    toast(t.confirmed, () => retract(picture.incident.id, id));
  }

  return (
    <FormDialog wide title={t.title} submitLabel={t.confirm} disabled={!cost} onSubmit={confirm} onClose={onClose}>
      {children && <div className="columns">{children}</div>}
      <strong>{describeOverride(picture, decision)}</strong>
      <ErrorNotice error={preview.error} />
      {preview.isFetching && <Notice>{t.weighing}</Notice>}
      {cost && <Outcomes titles={[t.without, t.with]} before={cost.before} after={cost.after} />}
      {cost?.violations[0] && (
        <Notice tone="warning">
          <strong>{t.violations}</strong>
          {cost.violations.slice(0, mostListed).map((problem) => (
            <p key={problem.subject + problem.kind}>
              {problemSubject(picture, problem)}: <ProblemText problem={problem} />
            </p>
          ))}
          {cost.violations.length > mostListed && terms.more(cost.violations.length - mostListed)}
        </Notice>
      )}
      {cost?.changes[0] && (
        <div>
          <strong>{t.changes}</strong>
          {cost.changes.slice(0, mostListed).map((change) => {
            const { label, text } = describeChange(picture, change);
            return (
              <p key={JSON.stringify(change)}>
                {picture.unitName(change.unit)} <span className="muted">· {label}:</span> {text}
              </p>
            );
          })}
          {cost.changes.length > mostListed && <p className="muted">{terms.more(cost.changes.length - mostListed)}</p>}
        </div>
      )}
    </FormDialog>
  );
}
