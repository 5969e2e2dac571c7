import { ChevronsUpDown, Pin } from "lucide-react";
import { useState } from "react";
import { useDesk } from "../desk/DeskContext";
import { formatNumber } from "../i18n/messages";
import { t as overrideText } from "../overrides/messages";
import { OverrideList } from "../overrides/OverrideList";
import { Timeline } from "../timeline/Timeline";
import { IconButton } from "../ui/Button";
import { optionsOf } from "../ui/fields";
import { Empty } from "../ui/Notice";
import { Tabs } from "../ui/Tabs";
import { t } from "./messages";
import { Needs } from "./Needs";
import { Roads } from "./Roads";
import { Stock } from "./Stock";
import { Survey } from "./Survey";

function Overrides() {
  const { overrides } = useDesk().picture.situation;
  return overrides.length > 0 ? <OverrideList overrides={overrides} /> : <Empty icon={Pin}>{overrideText.none}</Empty>;
}

const views = { timeline: Timeline, needs: Needs, stock: Stock, roads: Roads, survey: Survey, overrides: Overrides };

export function Dock() {
  const { needs, roads, overrides } = useDesk().picture.situation;
  const [tab, setTab] = useState<keyof typeof views>("timeline");
  const [tall, setTall] = useState(false);
  const counts: Partial<Record<typeof tab, number>> = { needs: needs.length, roads: roads.length, overrides: overrides.length };
  const View = views[tab];
  return (
    <div className={tall ? "dock dock-tall" : "dock"}>
      <Tabs
        label={t.details}
        tabs={optionsOf(t.tabs).map(([name, text]) => [
          name,
          <>
            {text} {counts[name] ? <span className="muted small">{formatNumber(counts[name])}</span> : null}
          </>,
        ])}
        value={tab}
        onChange={setTab}
        tools={<IconButton small icon={ChevronsUpDown} label={t.taller} aria-pressed={tall} onClick={() => setTall(!tall)} />}
      >
        <View />
      </Tabs>
    </div>
  );
}
