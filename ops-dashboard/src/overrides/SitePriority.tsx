import { ChevronsUp } from "lucide-react";
import { useState } from "react";
import { useDesk } from "../desk/DeskContext";
import { labels } from "../reports/messages";
import { Button } from "../ui/Button";
import { optionsOf, SelectField } from "../ui/fields";
import { terms } from "../words/terms";
import { t } from "./messages";
import { OverrideDialog } from "./OverrideDialog";
import { OverrideList } from "./OverrideList";

export function SitePriority({ site }: { site: string }) {
  const { picture, canAct } = useDesk();
  const [priority, setPriority] = useState<keyof typeof terms.priority>();
  return (
    <>
      <OverrideList overrides={picture.situation.overrides.filter((override) => override.site === site)} />
      {canAct && (
        <div className="row panel-part">
          <Button small icon={ChevronsUp} onClick={() => setPriority("5")}>
            {t.raise}
          </Button>
        </div>
      )}
      {priority && (
        <OverrideDialog decision={{ kind: "priority", site, priority: Number(priority) }} onClose={() => setPriority(undefined)}>
          <SelectField label={labels.priority} options={optionsOf(terms.priority)} value={priority} onChange={setPriority} />
        </OverrideDialog>
      )}
    </>
  );
}
