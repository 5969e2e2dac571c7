import { Camera, ClockAlert } from "lucide-react";
import { useDesk } from "../desk/DeskContext";
import { Item } from "../desk/parts";
import { eventIcons } from "../reports/eventIcons";
import { Badge, type Tone } from "../ui/Notice";
import { describeEvent, eventTitles } from "../words/events";
import type { Entry } from "./entries";
import { t } from "./messages";
import { selectionOf } from "./subject";

const tones: Partial<Record<keyof typeof eventTitles, Tone>> = {
  RoadBlocked: "danger",
  RoadClosed: "danger",
  RoadCleared: "good",
  ReliefDelivered: "good",
  ReportHeld: "warning",
  NeedReported: "warning",
  OrderAnswered: "warning",
};

/** Units going about their orders. These take one quiet line, so that news stands out. */
function isRoutine(event: Entry["event"]): boolean {
  if (event.type === "UnitReported") return event.activity !== "needsHelp" && event.activity !== "brokenDown";
  if (event.type === "OrderAnswered") return event.state !== "declined";
  return event.type === "OrderReleased";
}

export function EntryItem({ entry }: { entry: Entry }) {
  const { picture } = useDesk();
  const { event, retracted, at } = entry;
  const title = eventTitles[event.type];
  const time = picture.time(event.undated ? at : event.observedAt);
  if (isRoutine(event) && !retracted && !event.note && !event.photo && !event.suspectObservedAt) {
    const text = describeEvent(picture, entry);
    return <Item to={selectionOf(event)} icon={eventIcons[event.type]} aside={time} title={<span className="routine">{text}</span>} />;
  }

  return (
    <Item
      to={selectionOf(event)}
      icon={eventIcons[event.type]}
      tone={retracted ? "neutral" : tones[event.type]}
      aside={time}
      title={
        <>
          {retracted ? <s>{title}</s> : title} {retracted && <Badge>{t.retracted}</Badge>}{" "}
          {event.photo && <Badge icon={Camera}>{t.photo}</Badge>}{" "}
          {event.suspectObservedAt && (
            <Badge tone="warning" icon={ClockAlert}>
              {t.clock}
            </Badge>
          )}
        </>
      }
    >
      {describeEvent(picture, entry)}
      {event.note && <q className="line entry-note">{event.note}</q>}
    </Item>
  );
}
