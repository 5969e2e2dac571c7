import { Archive, ArchiveRestore, ArrowLeftRight, ChartLine, Download, FolderCog, Printer, Settings2 } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { useMayDispatch } from "../app/session";
import { useDesk } from "../desk/DeskContext";
import { Dialog, FormDialog } from "../ui/Dialog";
import { Checkbox, TextField } from "../ui/fields";
import { Menu, MenuItem } from "../ui/Menu";
import { common } from "../ui/messages";
import { formUrl } from "./links";
import { t } from "./messages";
import { changeIncident, RuleFields, setClosed } from "./settings";

const ExchangePanel = lazy(async () => ({ default: (await import("../imports")).ExchangePanel }));

export function IncidentMenu() {
  const { picture } = useDesk();
  const { id, network, closed } = picture.incident;
  const mayDispatch = useMayDispatch(id);
  const [dialog, setDialog] = useState<"settings" | "exchange" | "logs" | "close">();
  const close = () => setDialog(undefined);
  const closing = closed ? t.reopen : t.close;

  return (
    <>
      <Menu icon={FolderCog} label={t.incident}>
        {mayDispatch && <MenuItem icon={Settings2} label={t.settings} onClick={() => setDialog("settings")} />}
        <MenuItem icon={ArrowLeftRight} label={t.exchange} onClick={() => setDialog("exchange")} />
        <MenuItem icon={Printer} label={t.assignments} href={formUrl(id, "ics-204")} />
        <MenuItem icon={Printer} label={t.activityLog} onClick={() => setDialog("logs")} />
        <MenuItem icon={ChartLine} label={t.afterAction} href={formUrl(id, "after-action")} />
        <MenuItem icon={Download} label={t.archive} href={`/api/incidents/${id}/archive`} />
        {mayDispatch && <MenuItem icon={closed ? ArchiveRestore : Archive} label={closing} onClick={() => setDialog("close")} />}
      </Menu>
      {dialog === "settings" && <Settings onClose={close} />}
      {dialog === "close" && (
        <FormDialog title={closing} submitLabel={closing} onSubmit={() => setClosed(id, !closed)} onClose={close}>
          <p>{picture.incident.name}</p>
        </FormDialog>
      )}
      {dialog === "exchange" && (
        <Dialog wide title={t.exchange} onClose={close}>
          <Suspense fallback={common.loading}>
            <ExchangePanel incident={id} network={network} />
          </Suspense>
        </Dialog>
      )}
      {dialog === "logs" && (
        <Dialog title={t.activityLog} onClose={close}>
          <div className="columns">
            {picture.units.size === 0 && t.noUnits}
            {picture.situation.units.map((unit) => (
              <a key={unit.id} className="button" href={formUrl(id, "ics-214", unit.id)} target="_blank" rel="noreferrer">
                {picture.unitName(unit.id)}
              </a>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}

/** Only what was changed is sent, so that two dispatchers do not undo each other. */
function Settings({ onClose }: { onClose: () => void }) {
  const { incident } = useDesk().picture;
  const [change, setChange] = useState<Parameters<typeof changeIncident>[1]>({});
  const shown = { ...incident, ...change };
  const unchanged = Object.keys(change).length === 0;
  return (
    <FormDialog
      title={t.settings}
      submitLabel={common.save}
      disabled={unchanged}
      onSubmit={() => changeIncident(incident.id, change)}
      onClose={onClose}
    >
      <TextField label={t.name} value={shown.name} onChange={(name) => setChange({ ...change, name })} required />
      <RuleFields value={shown} onChange={(rules) => setChange({ ...change, ...rules })} />
      <Checkbox label={t.checks} value={shown.checks} onChange={(checks) => setChange({ ...change, checks })} />
    </FormDialog>
  );
}
