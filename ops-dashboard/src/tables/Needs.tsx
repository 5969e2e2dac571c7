import { useDesk } from "../desk/DeskContext";
import { RiskBadge } from "../overview/Deadlines";
import { needStatuses } from "../picture/outlook";
import { labels } from "../reports/messages";
import { t } from "./messages";
import { Table } from "./Table";

export function Needs() {
  const { picture } = useDesk();
  return (
    <Table
      rows={needStatuses(picture)}
      subject={({ need }) => ({ kind: "need", id: need.id })}
      empty={t.noNeeds}
      columns={[
        [labels.need, ({ need }) => picture.needName(need.id)],
        [t.status, ({ risk }) => <RiskBadge risk={risk} />],
        [labels.priority, ({ need }) => need.priority, "number"],
        [t.owed, ({ need }) => picture.quantity(need.commodity, need.quantity), "number"],
        [t.planned, ({ need, planned }) => picture.quantity(need.commodity, planned), "number"],
        [labels.deadline, ({ deadline }) => (deadline ? picture.time(deadline) : "–"), "number"],
        [t.arrives, ({ arrives }) => (arrives ? picture.time(arrives) : "–"), "number"],
      ]}
    />
  );
}
