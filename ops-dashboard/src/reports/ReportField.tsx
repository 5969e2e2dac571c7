import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import type { Picture } from "../picture/Picture";
import { Checkbox, NumberField, optionsOf, SelectField, TextField } from "../ui/fields";
import { causes } from "../words/causes";
import { terms } from "../words/terms";
import { type FieldName, type FormType, inputs, type Values } from "./forms";
import { labels, t } from "./messages";
import { TimeField } from "./TimeField";

interface ReportFieldProps {
  name: FieldName;
  type: FormType;
  values: Values;
  required: boolean;
  onChange: (value: unknown) => void;
}

const roadClasses: Record<keyof typeof t.roadClasses, Schemas["RoadClass"][]> = {
  main: ["motorway", "trunk", "primary"],
  regional: ["secondary", "tertiary"],
  local: ["unclassified"],
  streets: ["residential", "service"],
  tracks: ["track"],
};

function choices(picture: Picture, name: FieldName, type: FormType): [string, string][] {
  const { sites, units, needs } = picture.situation;
  const hauling = type === "DebrisHauled";
  const named = (items: readonly { id: string }[], nameOf: (id: string) => string) =>
    items.map(({ id }): [string, string] => [id, nameOf.call(picture, id)]).sort((a, b) => a[1].localeCompare(b[1]));
  switch (name) {
    case "site":
      return named(
        sites.filter((site) => (site.kind === "dump") === hauling),
        picture.siteName,
      );
    case "unit":
      return named(
        units.filter((unit) => unit.role === (hauling ? "hauler" : "truck")),
        picture.unitName,
      );
    case "need":
      return named(needs, picture.needName);
    case "state":
      return optionsOf(terms.orderState).filter(([state]) => state !== "sent");
    case "kind":
      return optionsOf(terms.siteKind);
    default:
      return optionsOf<string>(terms[name as "role" | "activity" | "priority"]);
  }
}

/** The planner matches these words letter for letter, so those in use are offered. */
function suggestions({ situation }: Picture, name: FieldName): string[] | undefined {
  if (name === "cause") return Object.values(causes.names);
  if (name === "equipment") return [...new Set([...situation.units, ...situation.roads].flatMap(({ equipment }) => equipment ?? []))];
  if (name !== "commodity") return undefined;
  const used = [
    ...situation.commodities.map(({ id }) => id),
    ...[...situation.stocks, ...situation.needs].map(({ commodity }) => commodity),
  ];
  return used.length > 0 ? [...new Set(used)] : t.commodities;
}

export function ReportField({ name, type, values, required, onChange }: ReportFieldProps) {
  const { picture } = useDesk();
  const value = values[name];
  const field = { label: labels[name], required, onChange };
  switch (inputs[name]) {
    case "number": {
      const commodity = (values.commodity as string | undefined) ?? picture.needs.get(values.need as string)?.commodity;
      const label = name === "quantity" && commodity ? `${field.label} (${picture.measure(commodity)})` : field.label;
      return <NumberField {...field} label={label} hint={name === "clearingMinutes" && t.guessed} value={value as number | undefined} />;
    }
    case "time":
      return <TimeField {...field} timeZone={picture.incident.timeZone} value={value as string | undefined} />;
    case "flag":
      return <Checkbox {...field} value={value === true} />;
    case "classes":
      return <RoadClasses value={(value as string[] | undefined) ?? []} onChange={onChange} />;
    case "choice": {
      const options = choices(picture, name, type);
      const chosen = String(value ?? "");
      const first: [string, string][] = [["", t.choose]];
      if (chosen && !options.some(([id]) => id === chosen)) first.push([chosen, name === "need" ? terms.pastNeed : chosen]);
      return (
        <SelectField
          {...field}
          hint={type === "DebrisHauled" && name === "site" && t.dump}
          options={[...first, ...options]}
          value={chosen}
        />
      );
    }
    default: {
      const list = type === "UnitReported" &&
        name === "equipment" && { hint: t.commas, onChange: (text: string) => onChange(text.split(",")) };
      return <TextField {...field} {...list} autoComplete="off" suggestions={suggestions(picture, name)} value={String(value ?? "")} />;
    }
  }
}

function RoadClasses({ value, onChange }: { value: string[]; onChange: (classes: string[]) => void }) {
  return (
    <fieldset>
      <legend>{labels.classes}</legend>
      {optionsOf(t.roadClasses).map(([group, label]) => {
        const classes: string[] = roadClasses[group];
        const others = value.filter((chosen) => !classes.includes(chosen));
        return (
          <Checkbox
            key={group}
            label={label}
            value={others.length < value.length}
            onChange={(on) => onChange(on ? [...others, ...classes] : others)}
          />
        );
      })}
    </fieldset>
  );
}
