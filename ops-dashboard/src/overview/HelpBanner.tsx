import { Siren } from "lucide-react";
import { useDesk } from "../desk/DeskContext";
import { Button } from "../ui/Button";
import { terms } from "../words/terms";

/** Stands across the whole desk, on a phone too, until the unit's status changes. */
export function HelpBanner() {
  const { picture, select } = useDesk();
  const calling = picture.situation.units.filter(({ activity }) => activity === "needsHelp");
  if (calling.length === 0) return null;
  return (
    <div className="banner help-banner" role="alert">
      <Siren aria-hidden />
      <strong>{terms.activity.needsHelp}:</strong>
      {calling.map(({ id }) => (
        <Button key={id} small onClick={() => select({ kind: "unit", id })}>
          {picture.unitName(id)}
        </Button>
      ))}
    </div>
  );
}
