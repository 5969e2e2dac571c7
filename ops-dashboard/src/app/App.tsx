import { Component, type ReactNode, useEffect } from "react";
import { Redirect, Route, Switch } from "wouter";
import { SignIn } from "../admin";
import { DeskPage } from "../desk/DeskPage";
import { defineMessages, language } from "../i18n/messages";
import { IncidentList } from "../incidents/IncidentList";
import { NewIncident } from "../incidents/NewIncident";
import { Button } from "../ui/Button";
import { common } from "../ui/messages";
import { ErrorNotice, Notice } from "../ui/Notice";
import { usePreference } from "../ui/preference";
import { Toasts } from "../ui/Toasts";
import { theme } from "../ui/theme";
import { queries, useMe } from "./session";

const t = defineMessages(
  { failed: "This page has stopped working and is not up to date. Nothing that was sent is lost.", reload: "Reload" },
  { failed: "Esta página ha dejado de funcionar y no está al día. No se ha perdido nada de lo enviado.", reload: "Recargar" },
);

/** A screen that fails must say so, not freeze on old data or go blank. */
class Guard extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError = () => ({ failed: true });

  override render() {
    if (!this.state.failed) return this.props.children;
    return (
      <main className="page stack">
        <Notice tone="danger">{t.failed}</Notice>
        <Button onClick={() => location.reload()}>{t.reload}</Button>
      </main>
    );
  }
}

function Pages() {
  const { data: me, failureReason } = useMe();
  if (me === null) return <SignIn onSignedIn={() => queries.resetQueries()} />;
  if (!me)
    return (
      <main className="page">{failureReason ? <ErrorNotice error={failureReason} /> : <p className="muted">{common.loading}</p>}</main>
    );
  return (
    <Switch>
      <Route path="/" component={IncidentList} />
      <Route path="/new" component={NewIncident} />
      <Route path="/incidents/:id">{({ id }) => <DeskPage key={id} id={id} />}</Route>
      <Redirect to="/" replace />
    </Switch>
  );
}

export function App() {
  const [spoken, look] = [usePreference(language), usePreference(theme)];
  useEffect(() => {
    document.documentElement.lang = spoken;
    document.documentElement.dataset.theme = look;
  }, [spoken, look]);

  return (
    <Guard key={spoken}>
      <Pages />
      <Toasts />
    </Guard>
  );
}
