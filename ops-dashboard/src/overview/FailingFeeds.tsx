import { useQuery } from "@tanstack/react-query";
import { api, body } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { defineMessages } from "../i18n/messages";
import { Notice } from "../ui/Notice";

const t = defineMessages(
  { failing: (name: string) => `The feed ${name} is failing, so new closures from it are not arriving. Its roads stay as they were.` },
  { failing: (name) => `La fuente ${name} está fallando y no llegan sus cierres nuevos. Sus vías siguen como estaban.` },
);

/** A feed that falls silent looks like good news, unless the desk says otherwise. Its health is no event, so it is polled. */
export function FailingFeeds() {
  const { picture, canAct } = useDesk();
  const { id } = picture.incident;
  const { data: feeds = [] } = useQuery({
    queryKey: ["feeds", id],
    queryFn: () => body(api.GET("/api/incidents/{id}/feeds", { params: { path: { id } } })),
    refetchInterval: 30_000,
    enabled: canAct,
  });
  return feeds
    .filter(({ health }) => canAct && health.error)
    .map(({ id, name }) => (
      <Notice key={id} tone="warning">
        {t.failing(name)}
      </Notice>
    ));
}
