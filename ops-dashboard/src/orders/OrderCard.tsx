import { Send } from "lucide-react";
import { useDesk } from "../desk/DeskContext";
import { formatList } from "../i18n/messages";
import { DraftButton } from "../inspector/DraftButton";
import { isOpenOrder, isUnacknowledged, nextWork } from "../picture/work";
import { newDraft } from "../reports/draft";
import { OrderBadge } from "../timeline/OrderBadge";
import { ActionButton } from "../ui/ActionButton";
import { Notice } from "../ui/Notice";
import { describeStep } from "../words/steps";
import { t } from "./messages";
import { release } from "./release";

export function OrderCard({ unit }: { unit: string }) {
  const { picture, canAct } = useDesk();
  const { incident, proposal } = picture.snapshot;
  if (incident.forkOf) return null;

  const order = picture.orders.get(unit);
  const open = isOpenOrder(order);
  const next = open && nextWork(picture, unit);
  const part = picture.proposals.get(unit);
  return (
    <div className="stack order-card">
      <div className="row">
        <strong className="grow">{order ? t.order : t.noOrder}</strong>
        <OrderBadge unit={unit} />
      </div>
      {open && order.unsafeRoads.length > 0 && <Notice tone="danger">{t.unsafe(picture.roadNames(order.unsafeRoads))}</Notice>}
      {next && <p>{describeStep(picture, next)}</p>}
      {order?.declineReason && <q>{order.declineReason}</q>}
      {order && (
        <p className="muted small">
          {t.sentBy(picture.time(order.releasedAt), picture.senderName(order.releasedBy))}. {isUnacknowledged(order) && t.unacknowledged}{" "}
          {part && t.differs}
        </p>
      )}
      {part?.waitsFor[0] && <p className="muted small">{t.waitsFor(formatList(part.waitsFor.map((other) => picture.unitName(other))))}</p>}
      {canAct && (open || part) && (
        <div className="row">
          {part && proposal && (
            <ActionButton small variant="primary" icon={Send} action={() => release(incident.id, proposal, [unit])}>
              {t.release}
            </ActionButton>
          )}
          {open && (
            <DraftButton draft={() => newDraft("OrderAnswered", { unit, order: order.id, state: "accepted" })}>{t.answer}</DraftButton>
          )}
        </div>
      )}
    </div>
  );
}
