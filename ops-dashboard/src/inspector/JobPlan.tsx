import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { roleIcons } from "../desk/icons";
import { Item } from "../desk/parts";
import { JobOverrides } from "../overrides/JobOverrides";
import { ProblemText } from "../overview/ProblemText";
import { plannedFor } from "../picture/work";
import { describePurpose, describeStep } from "../words/steps";
import { t } from "./messages";

/** Who does a job, when and why, and the means to decide otherwise. */
export function JobPlan({ job }: { job: Schemas["Job"] }) {
  const { picture } = useDesk();
  const planned = plannedFor(picture, job);
  const problem = picture.problemOf("road", job.subject);
  return (
    <>
      <h3>{t.planned}</h3>
      {planned.length === 0 && (
        <p className="section-note">
          {t.unplanned} {problem && <ProblemText problem={problem} />}
        </p>
      )}
      <ul>
        {planned.map(({ unit, step }) => (
          <Item
            key={`${unit} ${step.start}`}
            to={{ kind: "unit", id: unit }}
            icon={roleIcons[picture.units.get(unit)?.role ?? "crew"]}
            title={picture.unitName(unit)}
            aside={`${picture.plannedTime(step.start)}–${picture.plannedTime(step.end)}`}
          >
            {step.why && step.kind === "clear" ? describePurpose(picture, step.why) : describeStep(picture, step)}
          </Item>
        ))}
      </ul>
      <JobOverrides job={job} unit={planned[0]?.unit} />
    </>
  );
}
