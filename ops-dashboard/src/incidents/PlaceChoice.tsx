import { useFirst } from "../desk/parts";
import { formatNumber } from "../i18n/messages";
import { Checkbox } from "../ui/fields";
import { terms } from "../words/terms";
import { t } from "./messages";
import { isFarFromRoads, type Place, placeName } from "./places";

interface PlaceChoiceProps {
  kind: Place["kind"];
  places: Place[];
  isChosen: (place: Place) => boolean;
  choose: (places: Place[], chosen: boolean) => void;
}

function detailOf(place: Place): string {
  const people = terms.people(place.people);
  const parts = [
    place.people > 0 && (place.peopleGuessed ? t.about(people) : people),
    isFarFromRoads(place) && place.metres && t.farFromRoad(formatNumber(place.metres / 1000)),
  ];
  return parts.filter(Boolean).join(" · ");
}

export function PlaceChoice({ kind, places, isChosen, choose }: PlaceChoiceProps) {
  const all = places.filter((place) => place.kind === kind).sort((a, b) => b.people - a.people);
  const [shown, more] = useFirst(all, 120);
  const chosen = all.filter(isChosen).length;
  if (all.length === 0) return null;
  return (
    <div>
      <Checkbox label={<strong>{t.placeKinds[kind](chosen || all.length)}</strong>} value={chosen > 0} onChange={(on) => choose(all, on)} />
      <details className="place-choice">
        <summary>{t.chooseSingly}</summary>
        <div className="columns">
          {shown.map((place) => (
            <Checkbox
              key={place.id}
              value={isChosen(place)}
              onChange={(on) => choose([place], on)}
              label={
                <>
                  {placeName(place)} <span className="muted small">{detailOf(place)}</span>
                </>
              }
            />
          ))}
        </div>
        {more}
      </details>
    </div>
  );
}
