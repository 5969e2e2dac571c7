import { LogIn, QrCode } from "lucide-react";
import { useCallback, useEffect, useRef, useState } from "react";
import { language, languageNames } from "../../i18n/messages";
import { isTrouble, readiness } from "../device/installation";
import { join } from "../link/join";
import { hasStatus } from "../link/request";
import { t } from "../messages";
import { isQuiet } from "../outbox/commands";
import { stored } from "../storage/state";
import { Banner } from "../ui/Banner";
import { TextEntry } from "../ui/inputs";
import { Key } from "../ui/Key";
import { Trouble } from "./Trouble";

export function Join({ scanned, onDone }: { scanned: string | undefined; onDone: () => void }) {
  const { facts, entries } = stored.use();
  const ready = readiness.use();
  const [code, setCode] = useState(scanned ?? "");
  const [state, setState] = useState<"idle" | "joining" | "wrongCode" | "throttled" | "unreachable">("idle");
  const current = facts.membership?.lapsed ? undefined : facts.membership;
  const unsent = entries.filter((entry) => entry.state === "waiting" && !isQuiet(entry.action)).length;

  const submit = useCallback(async () => {
    setState("joining");
    try {
      await join(code);
      onDone();
    } catch (error) {
      setState(hasStatus(error, 400, 401) ? "wrongCode" : hasStatus(error, 429) ? "throttled" : "unreachable");
    }
  }, [code, onDone]);

  // A scan is enough, unless there is something to read first: the code works only once.
  const isAutomatic = useRef(Boolean(scanned) && !current);
  useEffect(() => {
    if (!isAutomatic.current || ready === "checking" || isTrouble(ready)) return;
    isAutomatic.current = false;
    submit();
  }, [ready, submit]);

  const other = language.get() === "en" ? "es" : "en";
  return (
    <form
      className="screen"
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <header className="bar">
        <span className="bar-title">{t.app}</span>
        <button type="button" className="chip" lang={other} onClick={() => language.set(other)}>
          {languageNames[other]}
        </button>
      </header>
      <main className="body">
        {isTrouble(ready) ? <Trouble trouble={ready} /> : <QrCode className="emblem" aria-hidden />}
        <h1 className="headline">{t.joinTitle}</h1>
        {!scanned && <p>{t.joinHow}</p>}
        <div className="code-entry">
          <TextEntry
            label={t.code}
            value={code}
            onChange={setCode}
            autoCapitalize="characters"
            spellCheck={false}
            maxLength={20}
            required
          />
        </div>
        {state !== "idle" && state !== "joining" && <Banner tone="danger" title={t[state]} />}
        {current && state !== "joining" && <Banner tone="warning" title={t.alreadyJoined(facts.brief?.value.unit.name ?? current.unit)} />}
        {unsent > 0 && <Banner tone="neutral" title={t.unsentKept(unsent)} />}
      </main>
      <div className="dock">
        <Key type="submit" tone="go" large icon={LogIn} disabled={state === "joining"}>
          {state === "joining" ? t.joining : isTrouble(ready) ? t.joinAnyway : t.join}
        </Key>
        {facts.brief && <Key onPress={onDone}>{current ? t.stay : t.back}</Key>}
      </div>
    </form>
  );
}
