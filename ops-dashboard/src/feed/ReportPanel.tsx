import { Pencil, Undo2 } from "lucide-react";
import { type Selection, useDesk } from "../desk/DeskContext";
import { Facts, SelectLink } from "../desk/parts";
import { formatClock, formatDay } from "../i18n/time";
import { Panel } from "../inspector/Panel";
import type { Picture } from "../picture/Picture";
import { correctionOf } from "../reports/draft";
import { eventIcons } from "../reports/eventIcons";
import { retract } from "../reports/useSend";
import { ActionButton } from "../ui/ActionButton";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { toast } from "../ui/Toasts";
import { describeEvent, eventTitles } from "../words/events";
import { useEntries, versionsOf } from "./entries";
import { t } from "./messages";
import { Photo } from "./Photo";
import { subjectsOf } from "./subject";

function nameOf(picture: Picture, { kind, id }: Selection): string | undefined {
  if (kind === "road") return picture.roadName(id);
  if (kind === "need") return picture.needs.has(id) ? picture.needName(id) : undefined;
  return kind === "site" ? picture.siteName(id) : picture.unitName(id);
}

/** An incident's own settings are changed again, and an order is followed by another. */
const final = ["IncidentOpened", "IncidentChanged", "OrderReleased"];

export function ReportPanel({ id }: { id: string }) {
  const { picture, canAct, setDraft } = useDesk();
  const entry = useEntries({ ids: id, whole: true }).data?.find(({ event }) => event.id === id);
  if (!entry) return null;

  const { event, retracted, at } = entry;
  const { id: incident, clock, timeZone } = picture.incident;
  const correction = correctionOf(event, clock);
  const suspect = event.suspectObservedAt;
  const subjects = subjectsOf(event).filter((subject) => nameOf(picture, subject));

  async function undo() {
    toast(t.nowRetracted, await retract(incident, ...(await versionsOf(incident, event))));
  }

  return (
    <Panel icon={eventIcons[event.type]} title={eventTitles[event.type]} subtitle={describeEvent(picture, entry)}>
      <div className="stack panel-part">
        {retracted && <Notice>{t.wasRetracted}</Notice>}
        {suspect && (
          <Notice tone="warning">
            {t.suspect(`${formatDay(suspect, timeZone)} ${suspect.slice(0, 4)} ${formatClock(suspect, timeZone)}`)}
          </Notice>
        )}
        <Facts>
          {[
            [t.seenAt, !event.undated && picture.time(event.observedAt)],
            [t.receivedAt, picture.time(at)],
            [t.sender, picture.senderName(event.sender)],
            [t.note, event.note],
            [
              t.about,
              subjects.length > 0 &&
                subjects.slice(0, 4).map((subject) => (
                  <p key={subject.kind + subject.id}>
                    <SelectLink to={subject}>{nameOf(picture, subject)}</SelectLink>
                  </p>
                )),
            ],
          ]}
        </Facts>
        {canAct && !retracted && !final.includes(event.type) && (
          <div className="row">
            {correction && (
              <Button icon={Pencil} onClick={() => setDraft(correction)}>
                {t.correct}
              </Button>
            )}
            <ActionButton variant="danger" icon={Undo2} action={undo}>
              {t.retract}
            </ActionButton>
          </div>
        )}
      </div>
      <Photo event={event} />
    </Panel>
  );
}
