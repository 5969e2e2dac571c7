import { useQuery } from "@tanstack/react-query";
import { QrCode } from "lucide-react";
import { useState } from "react";
import { api, body, type Schemas } from "../api/client";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { SelectField } from "../ui/fields";
import { ErrorNotice, Notice } from "../ui/Notice";
import { useAction } from "../ui/useAction";
import { localTime } from "./localTime";
import { t } from "./messages";
import { RevokeButton } from "./RevokeButton";

interface UnitProps {
  incident: string;
  unit: string;
  /** What the unit is called on screen, if not its id. */
  name?: string | null;
}

export function JoinPhoneButton({ incident, unit, name }: UnitProps) {
  const [open, setOpen] = useState(false);
  const [invitation, setInvitation] = useState<Schemas["Invitation"]>();
  const invite = useAction(async () => {
    setInvitation(undefined);
    setOpen(true);
    setInvitation(await body(api.POST("/api/incidents/{id}/join-codes", { params: { path: { id: incident } }, body: { unit } })));
  });

  return (
    <>
      <Button small icon={QrCode} onClick={() => invite.run()}>
        {t.joinPhone}
      </Button>
      {open && (
        <Dialog title={t.joinTitle(name ?? unit)} onClose={() => setOpen(false)}>
          <ErrorNotice error={invite.error} />
          <Joining incident={incident} unit={unit} invitation={invitation} onAnother={() => invite.run()} />
        </Dialog>
      )}
    </>
  );
}

function Joining({ incident, unit, invitation, onAnother }: UnitProps & { invitation?: Schemas["Invitation"]; onAnother: () => void }) {
  const { data: phones = [], refetch } = useQuery({
    queryKey: ["admin", "phones", incident, unit],
    queryFn: () => body(api.GET("/api/incidents/{id}/phones", { params: { path: { id: incident }, query: { unit } } })),
    refetchInterval: 2000,
  });

  async function revoke(phone: string) {
    await body(api.DELETE("/api/incidents/{id}/phones/{phone}", { params: { path: { id: incident, phone } } }));
    await refetch();
    onAnother();
  }

  const used = invitation && phones.some((phone) => Date.parse(phone.joinedAt) >= Date.parse(invitation.issuedAt));
  return (
    <>
      {invitation && !used && <Code invitation={invitation} />}
      {used && (
        <>
          <Notice tone="good">{t.joined}</Notice>
          <Button icon={QrCode} onClick={onAnother}>
            {t.anotherPhone}
          </Button>
        </>
      )}
      {phones.length > 0 && <h3>{t.phones}</h3>}
      {phones.map(({ id, device, joinedAt, invitedBy }) => (
        <div key={id} className="row">
          <div className="grow">
            <strong>{device}</strong>
            <p className="muted small">{t.phoneLine(localTime(joinedAt), invitedBy)}</p>
          </div>
          <RevokeButton name={device} consequence={t.revokePhone} onRevoke={() => revoke(id)} />
        </div>
      ))}
    </>
  );
}

function Code({ invitation: { code, links, fingerprint } }: { invitation: Schemas["Invitation"] }) {
  const [address, setAddress] = useState("");
  const link = links.find((other) => other.address === address) ?? links[0];
  if (!link) return null;

  return (
    <>
      <div className="join-code">
        <img src={link.qrCode} alt={t.qrCode} />
        <div className="stack">
          <strong>{t.scan}</strong>
          <div>
            <p className="muted small">{t.typeCode}</p>
            <p>{link.address}</p>
            <code>{code}</code>
          </div>
          <a href={`/field/#join=${code}`} target="_blank" rel="noreferrer">
            {t.openHere}
          </a>
        </div>
      </div>
      {links.length > 1 && (
        <SelectField
          label={t.address}
          value={link.address}
          onChange={setAddress}
          options={links.map((each) => [each.address, each.address])}
        />
      )}
      {link.reach !== "trusted" && (
        <Notice tone={link.reach === "ownAuthority" ? "neutral" : "warning"}>
          {t.reach[link.reach]} {link.reach === "ownAuthority" && <code className="small">{fingerprint}</code>}
        </Notice>
      )}
      <p className="muted small">{t.codeTerms}</p>
    </>
  );
}
