import { useState } from "react";
import { useMayDispatch } from "../app/session";
import { optionsOf } from "../ui/fields";
import { Tabs } from "../ui/Tabs";
import { StoredBreaks } from "./Breaks";
import { Exports } from "./Exports";
import { Feeds } from "./Feeds";
import { History } from "./History";
import { t } from "./messages";
import { ReportImport } from "./ReportImport";

export function ExchangePanel({ incident, network }: { incident: string; network: string }) {
  const mayDispatch = useMayDispatch(incident);
  const [tab, setTab] = useState<keyof typeof t.tabs>(mayDispatch ? "import" : "export");
  const tabs = optionsOf(t.tabs).filter(([name]) => mayDispatch || name !== "import");
  return (
    <div className="exchange">
      <Tabs label={t.filesAndFeeds} tabs={tabs} value={tab} onChange={setTab}>
        {tab === "import" && <ReportImport incident={incident} network={network} onImported={() => setTab("history")} />}
        {tab === "history" && <History incident={incident} />}
        {tab === "feeds" && <Feeds incident={incident} />}
        {tab === "export" && <Exports incident={incident} />}
        {tab === "breaks" && <StoredBreaks network={network} />}
      </Tabs>
    </div>
  );
}
