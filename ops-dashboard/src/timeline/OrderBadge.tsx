import { Check, CheckCheck, Eye, FilePen, Send, TriangleAlert, X } from "lucide-react";
import { useDesk } from "../desk/DeskContext";
import { isOpenOrder } from "../picture/work";
import { Badge } from "../ui/Notice";
import { terms } from "../words/terms";
import { t } from "./messages";

const looks = {
  sent: { tone: "warning", icon: Send },
  seen: { tone: "warning", icon: Eye },
  accepted: { tone: "good", icon: Check },
  declined: { tone: "danger", icon: X },
  done: { tone: "neutral", icon: CheckCheck },
} as const;

export function OrderBadge({ unit }: { unit: string }) {
  const { picture } = useDesk();
  const order = picture.orders.get(unit);
  if (isOpenOrder(order) && order.unsafeRoads.length > 0) {
    return (
      <Badge tone="danger" icon={TriangleAlert}>
        {t.unsafe}
      </Badge>
    );
  }
  if (picture.proposals.has(unit) && (!order || order.state === "done")) {
    return (
      <Badge tone="accent" icon={FilePen}>
        {t.proposed}
      </Badge>
    );
  }
  return order && !picture.incident.forkOf && <Badge {...looks[order.state]}>{terms.orderState[order.state]}</Badge>;
}
