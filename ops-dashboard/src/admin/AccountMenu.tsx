import { useQuery } from "@tanstack/react-query";
import { CircleUser, KeyRound, LogOut, Users } from "lucide-react";
import { useId, useState } from "react";
import { api, body } from "../api/client";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { ErrorNotice, Notice } from "../ui/Notice";
import { useAction } from "../ui/useAction";
import { GrantList } from "./Grants";
import { t } from "./messages";
import { PasswordDialog } from "./PasswordDialog";
import { People } from "./People";
import { Tokens } from "./Tokens";
import "../ui/Menu.css";

export function AccountMenu() {
  const menu = useId();
  const [dialog, setDialog] = useState<"access" | "password">();
  const { data: me, refetch } = useQuery({ queryKey: ["admin", "me"], queryFn: () => body(api.GET("/api/me")) });
  const signOut = useAction(async () => {
    await body(api.POST("/auth/sign-out"));
    // A fresh page, so that nothing of this person's stays in memory.
    location.assign("/");
  });
  if (!me) return null;

  const administers = me.grants.some((grant) => grant.role === "administrator" && !grant.incident);
  const needsPassword = me.passwordChange === "free" && !me.hasPassword;
  const item = { variant: "quiet", popoverTarget: menu, popoverTargetAction: "hide" } as const;
  const close = () => setDialog(undefined);
  return (
    <>
      <Button variant="quiet" className="account-button" icon={CircleUser} popoverTarget={menu} aria-label={t.account(me.name)}>
        <span className="account-name">{me.name}</span>
        {needsPassword && <span className="account-dot" />}
      </Button>
      <div id={menu} popover="auto" className="menu account-menu">
        <div className="stack">
          <strong>{me.name}</strong>
          {me.grants.length > 0 ? <GrantList grants={me.grants} /> : <Notice tone="warning">{t.noRole}</Notice>}
          {needsPassword && <Notice tone="warning">{t.noPasswordYet}</Notice>}
          <ErrorNotice error={signOut.error} />
        </div>
        {me.passwordChange !== "notOffered" && (
          <Button {...item} icon={KeyRound} onClick={() => setDialog("password")}>
            {me.hasPassword ? t.changePassword : t.setPassword}
          </Button>
        )}
        {administers && (
          <Button {...item} icon={Users} onClick={() => setDialog("access")}>
            {t.access}
          </Button>
        )}
        <Button variant="quiet" icon={LogOut} onClick={() => signOut.run()}>
          {t.signOut}
        </Button>
      </div>
      {dialog === "password" && <PasswordDialog me={me} onSaved={refetch} onClose={close} />}
      {dialog === "access" && (
        <Dialog title={t.access} wide onClose={close}>
          <People />
          <Tokens />
        </Dialog>
      )}
    </>
  );
}
