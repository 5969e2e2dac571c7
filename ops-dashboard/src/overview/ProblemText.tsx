import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { describeProblem } from "../words/problems";

export function ProblemText({ problem }: { problem: Schemas["Problem"] }) {
  const { reason, remedy } = describeProblem(useDesk().picture, problem);
  return (
    <span className="line">
      {reason} <span className="remedy">{remedy}</span>
    </span>
  );
}
