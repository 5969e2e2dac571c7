import { Pentagon, Plus } from "lucide-react";
import { Fragment } from "react";
import { useDesk } from "../desk/DeskContext";
import { optionsOf } from "../ui/fields";
import { Menu, MenuItem } from "../ui/Menu";
import { eventTitles } from "../words/events";
import { newDraft } from "./draft";
import { eventIcons } from "./eventIcons";
import type { FormType } from "./forms";
import { t } from "./messages";

const groups: Record<keyof typeof t.groups, FormType[]> = {
  roads: ["RoadBlocked", "RoadCleared", "RoadClosed"],
  resources: ["SiteReported", "UnitReported"],
  relief: ["NeedReported", "NeedCancelled", "StockCounted", "StockReceived", "ReliefLoaded", "ReliefDelivered", "CommodityDefined"],
  survey: ["SweepRequested", "RoadsSeen", "DebrisReported", "DebrisHauled"],
};

export function NewReportMenu() {
  const { setDraft } = useDesk();
  return (
    <Menu variant="primary" icon={Plus} label={t.newReport}>
      {optionsOf(t.groups).map(([group, title]) => (
        <Fragment key={group}>
          <h2>{title}</h2>
          {groups[group].map((type) => (
            <MenuItem key={type} icon={eventIcons[type]} onClick={() => setDraft(newDraft(type))} label={eventTitles[type]} />
          ))}
          {group === "roads" && (
            <MenuItem icon={Pentagon} onClick={() => setDraft({ ...newDraft("RoadClosed"), outline: [] })} label={t.closeArea} />
          )}
        </Fragment>
      ))}
    </Menu>
  );
}
