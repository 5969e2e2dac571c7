import { useEffect, useState } from "react";
import { ApiError } from "../api/ApiError";
import { api, body } from "../api/client";
import { language, languageNames } from "../i18n/messages";
import { Button } from "../ui/Button";
import { TextField } from "../ui/fields";
import { ErrorNotice, Notice } from "../ui/Notice";
import { usePreference } from "../ui/preference";
import { useAction } from "../ui/useAction";
import { t } from "./messages";

/** Why the server sent the browser here, if it did. */
function arrival(): string | undefined {
  const reason = new URLSearchParams(location.search).get("signIn");
  return Object.entries(t.arrivals).find(([key]) => key === reason)?.[1];
}

export function SignIn({ onSignedIn }: { onSignedIn: () => void }) {
  const other = usePreference(language) === "en" ? "es" : "en";
  const [name, setName] = useState("");
  const [password, setPassword] = useState("");
  const [provider, setProvider] = useState<string | null>();
  useEffect(() => {
    body(api.GET("/auth/options")).then(
      (options) => setProvider(options.provider),
      () => setProvider(null),
    );
  }, []);

  const signIn = useAction(async () => {
    await body(api.POST("/auth/sign-in", { body: { name, password } })).catch((error: unknown) => {
      const reason = error instanceof ApiError && { 401: t.wrongPassword, 429: t.throttled }[error.status];
      throw reason ? new Error(reason) : error;
    });
    if (arrival()) history.replaceState(null, "", location.pathname);
    onSignedIn();
  });

  return (
    <main className="sign-in">
      <form
        className="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          signIn.run();
        }}
      >
        <header className="sign-in-head">
          <img src="/icon.svg" alt="" />
          <div>
            <h1>Operations</h1>
            <p className="muted">{t.purpose}</p>
          </div>
        </header>
        {arrival() && !signIn.error && <Notice tone="warning">{arrival()}</Notice>}
        <TextField label={t.name} value={name} onChange={setName} autoComplete="username" autoCapitalize="none" required />
        <TextField label={t.password} value={password} onChange={setPassword} type="password" autoComplete="current-password" required />
        <ErrorNotice error={signIn.error} />
        <Button type="submit" variant="primary" disabled={signIn.busy}>
          {t.signIn}
        </Button>
        {provider && <Button onClick={() => location.assign("/auth/oidc")}>{t.signInWith(provider)}</Button>}
        <p className="muted small">
          {t.forgotten} <code>ops recover</code>
        </p>
      </form>
      <footer className="row">
        <a className="grow" href="/field/">
          {t.crewApp}
        </a>
        <Button variant="quiet" lang={other} onClick={() => language.set(other)}>
          {languageNames[other]}
        </Button>
      </footer>
    </main>
  );
}
