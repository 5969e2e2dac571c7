import { Bell, LogOut, Smartphone } from "lucide-react";
import { useState } from "react";
import { type Language, language, languageNames } from "../../i18n/messages";
import { type Preference, usePreference } from "../../ui/preference";
import { installPrompt, isTrouble, readiness } from "../device/installation";
import { positionDenied } from "../device/position";
import { keepAwake, nightColours, type Switch, sharePosition } from "../device/settings";
import { leave } from "../link/join";
import { t } from "../messages";
import { useField } from "../order/FieldContext";
import { stored } from "../storage/state";
import { Banner } from "../ui/Banner";
import { Choices } from "../ui/inputs";
import { Key } from "../ui/Key";
import { Screen } from "../ui/Screen";
import { Trouble } from "./Trouble";

export function Settings() {
  const { brief } = useField();
  const { membership } = stored.use().facts;
  const [ready, offer, denied] = [readiness.use(), installPrompt.use(), positionDenied.use()];
  const [alerts, setAlerts] = useState(globalThis.Notification?.permission);
  const [leaving, setLeaving] = useState(false);
  return (
    <Screen title={t.settings}>
      <p>
        <strong>{brief.unit.name}</strong> · {brief.incident.name}
      </p>
      {isTrouble(ready) && <Trouble trouble={ready} />}
      <div className="card rows">
        <Toggle setting={sharePosition} label={t.sharePosition} detail={t.sharePositionDetail} />
        <Toggle setting={keepAwake} label={t.keepAwake} detail={t.keepAwakeDetail} />
        <Toggle setting={nightColours} label={t.nightColours} />
      </div>
      {denied && <Banner tone="warning" title={t.positionDenied} />}
      <Choices
        label={t.language}
        options={Object.entries(languageNames) as [Language, string][]}
        value={language.get()}
        onChange={language.set}
      />
      {alerts === "default" && ready === "ready" && (
        <Key icon={Bell} onPress={() => Notification.requestPermission().then(setAlerts)}>
          {t.allowAlerts}
        </Key>
      )}
      {offer && (
        <Key icon={Smartphone} onPress={() => offer.prompt().finally(() => installPrompt.set(undefined))}>
          {t.install}
        </Key>
      )}
      {!isTrouble(ready) && <p className="muted small">{ready === "ready" ? t.offlineReady : t.offlineFetching}</p>}
      <Key tone={leaving ? "danger" : "plain"} icon={LogOut} onPress={() => (leaving && membership ? leave(membership) : setLeaving(true))}>
        {leaving ? t.leaveSure : t.leaveUnit}
      </Key>
    </Screen>
  );
}

function Toggle({ setting, label, detail }: { setting: Preference<Switch>; label: string; detail?: string }) {
  const on = usePreference(setting) === "on";
  return (
    <label>
      <div>
        <strong>{label}</strong>
        {detail && <p className="muted small">{detail}</p>}
      </div>
      <input type="checkbox" role="switch" aria-checked={on} checked={on} onChange={() => setting.set(on ? "off" : "on")} />
    </label>
  );
}
