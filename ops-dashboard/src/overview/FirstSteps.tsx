import { Circle, CircleCheck } from "lucide-react";
import { useDesk } from "../desk/DeskContext";
import { Item, Section } from "../desk/parts";
import { defineMessages } from "../i18n/messages";
import { newDraft } from "../reports/draft";
import { terms } from "../words/terms";

const t = defineMessages(
  {
    title: "First steps",
    depot: ["Place a depot", "A place is cut off when no open road links it to one."],
    crew: ["Add a crew", "Crews clear blocked roads."],
    blockage: ["Report a blocked road", "Or click any road on the map."],
    done: "done",
  },
  {
    title: "Primeros pasos",
    depot: ["Sitúe un almacén", "Un lugar queda incomunicado si ninguna vía abierta lo une a uno."],
    crew: ["Añada una cuadrilla", "Las cuadrillas despejan las vías bloqueadas."],
    blockage: ["Informe de una vía bloqueada", "O pulse cualquier vía del mapa."],
    done: "hecho",
  },
);

/** The three things without which there is nothing to plan. It goes once there is a depot and a unit, and either a blockage or an order. */
export function FirstSteps() {
  const { picture, canAct, setDraft } = useDesk();
  const { sites, units, roads } = picture.situation;
  const depot = sites.find(({ kind }) => kind === "depot");
  const steps = [
    { text: t.depot, done: depot !== undefined, draft: () => newDraft("SiteReported", { kind: "depot" }) },
    {
      text: t.crew,
      done: units.length > 0,
      draft: () => newDraft("UnitReported", { role: "crew", name: `${terms.role.crew} 1`, node: depot?.node }),
    },
    { text: t.blockage, done: roads.length > 0 || picture.orders.size > 0, draft: () => newDraft("RoadBlocked") },
  ];
  if (!canAct || steps.every(({ done }) => done)) return null;

  return (
    <Section title={t.title} className="first-steps">
      <ol>
        {steps.map(({ text: [title, detail], done, draft }) => (
          <Item
            key={title}
            icon={done ? CircleCheck : Circle}
            tone={done ? "good" : "accent"}
            title={title}
            aside={done && t.done}
            to={() => setDraft(draft())}
          >
            {!done && detail}
          </Item>
        ))}
      </ol>
    </Section>
  );
}
