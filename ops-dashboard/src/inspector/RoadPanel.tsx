import { CircleCheck, Construction, Route } from "lucide-react";
import { type Selection, useDesk } from "../desk/DeskContext";
import { roadIcons } from "../desk/icons";
import { Facts } from "../desk/parts";
import { Reports } from "../feed/Reports";
import { formatDuration } from "../i18n/time";
import { newDraft } from "../reports/draft";
import { labels } from "../reports/messages";
import { useSend } from "../reports/useSend";
import { ActionButton } from "../ui/ActionButton";
import { Badge } from "../ui/Notice";
import { causeName } from "../words/causes";
import { terms } from "../words/terms";
import { DraftButton } from "./DraftButton";
import { JobPlan } from "./JobPlan";
import { t } from "./messages";
import { Panel } from "./Panel";

export function RoadPanel({ id: road, at }: Pick<Selection, "id" | "at">) {
  const { picture, canAct } = useDesk();
  const send = useSend();
  const condition = picture.conditions.get(road);
  const pile = picture.situation.debris.find((debris) => debris.road === road);
  const { state, cause, equipment, clearingSeconds, guessed, earliestStartSeconds } = condition ?? {};
  const work = clearingSeconds !== undefined && formatDuration(clearingSeconds);
  const known = { cause, equipment, clearingMinutes: clearingSeconds && Math.round(clearingSeconds / 60) };
  const place = { road, at: condition ? undefined : at };

  return (
    <Panel
      icon={state ? roadIcons[state] : Route}
      title={picture.roadName(road)}
      subtitle={<Badge tone={state ? "danger" : "good"}>{terms.roadState[state ?? "open"]}</Badge>}
    >
      <div className="stack panel-part">
        <Facts>
          {[
            [labels.cause, causeName(cause)],
            [t.workLeft, work && guessed ? t.guessed(work) : work],
            [labels.equipment, equipment],
            [t.notBefore, earliestStartSeconds && earliestStartSeconds > 0 && picture.time(picture.fromNow(earliestStartSeconds))],
            [t.debris, pile && picture.volume(pile.cubicMetres)],
          ]}
        </Facts>
        {canAct && (
          <div className="row">
            <ActionButton
              small
              variant="primary"
              icon={state ? CircleCheck : Construction}
              action={() => send(newDraft(state ? "RoadCleared" : "RoadBlocked", place))}
            >
              {state ? t.reportCleared : t.reportBlocked}
            </ActionButton>
            <DraftButton draft={() => newDraft("RoadBlocked", place, state === "blocked" ? known : undefined)}>
              {state ? t.revise : t.withDetails}
            </DraftButton>
            {state !== "closed" && <DraftButton draft={() => newDraft("RoadClosed", place)}>{t.closeRoad}</DraftButton>}
          </div>
        )}
      </div>
      {state === "blocked" && <JobPlan job={{ kind: "clear", subject: road }} />}
      {pile && !state && <JobPlan job={{ kind: "haul", subject: road }} />}
      <Reports title={t.reports} ids={condition?.reports} photos />
    </Panel>
  );
}
