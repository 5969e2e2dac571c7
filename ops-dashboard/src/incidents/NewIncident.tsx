import { useQuery } from "@tanstack/react-query";
import { MapIcon } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { api, body } from "../api/client";
import { TopBar } from "../app/TopBar";
import { Button } from "../ui/Button";
import { common } from "../ui/messages";
import { terms } from "../words/terms";
import { IncidentForm } from "./IncidentForm";
import { t } from "./messages";

const NetworkImport = lazy(async () => ({ default: (await import("../imports")).NetworkImport }));

export function NewIncident() {
  const [network, setNetwork] = useState<string>();
  const { data: networks = [] } = useQuery({ queryKey: ["networks", network], queryFn: () => body(api.GET("/api/networks")) });
  const chosen = networks.find(({ id }) => id === network);
  return (
    <>
      <TopBar title="" />
      <main className="page stack">
        <h2 className="page-title">{t.newIncident}</h2>
        <section className="card stack">
          <h3>{t.steps.map}</h3>
          {network ? (
            <div className="row">
              <MapIcon aria-hidden />
              <strong>{chosen?.name}</strong>
              <span className="muted grow">{chosen && terms.roads(chosen.roads)}</span>
              <Button small onClick={() => setNetwork(undefined)}>
                {t.otherMap}
              </Button>
            </div>
          ) : (
            <>
              <Suspense fallback={common.loading}>
                <NetworkImport onImported={setNetwork} />
              </Suspense>
              {networks.length > 0 && <p className="muted">{t.knownMap}</p>}
              <div className="row">
                {networks.map(({ id, name, roads }) => (
                  <Button key={id} icon={MapIcon} onClick={() => setNetwork(id)}>
                    {name} <span className="muted small">{terms.roads(roads)}</span>
                  </Button>
                ))}
              </div>
            </>
          )}
        </section>
        {network && <IncidentForm key={network} network={network} />}
      </main>
    </>
  );
}
