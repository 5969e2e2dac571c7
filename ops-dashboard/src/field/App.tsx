import { useEffect, useState } from "react";
import { language } from "../i18n/messages";
import { usePreference } from "../ui/preference";
import { nightColours } from "./device/settings";
import { t } from "./messages";
import { Duty } from "./screens/Duty";
import { Join } from "./screens/Join";
import { storageFailed, stored } from "./storage/state";
import { Banner } from "./ui/Banner";

const scannedCode = () => new URLSearchParams(location.hash.slice(1)).get("join") ?? undefined;

export function App() {
  const { membership, brief } = stored.use().facts;
  const [spoken, night, failed] = [usePreference(language), usePreference(nightColours), storageFailed.use()];
  // An empty code asks the user to type one.
  const [code, setCode] = useState(scannedCode);

  useEffect(() => {
    document.documentElement.lang = spoken;
    document.documentElement.dataset.night = night;
  }, [spoken, night]);

  useEffect(() => {
    const rescan = () => setCode(scannedCode());
    addEventListener("hashchange", rescan);
    return () => removeEventListener("hashchange", rescan);
  }, []);

  function leaveJoining() {
    history.replaceState(null, "", location.pathname);
    setCode(undefined);
  }

  const joining = !membership || code !== undefined || (membership.lapsed && !brief);
  return (
    <div className="app">
      {failed && <Banner tone="danger" title={t.storageFailed} />}
      {joining ? (
        <Join key={code} scanned={code} onDone={leaveJoining} />
      ) : brief ? (
        <Duty brief={brief.value} onJoinAgain={() => setCode("")} />
      ) : (
        <p className="waiting" role="status">
          {t.fetchingOrder}
        </p>
      )}
    </div>
  );
}
