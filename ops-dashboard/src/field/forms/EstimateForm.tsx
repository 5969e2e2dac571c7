import { Ban } from "lucide-react";
import { useState } from "react";
import { formatDuration } from "../../i18n/time";
import { t } from "../messages";
import { useField } from "../order/FieldContext";
import type { Action } from "../outbox/actions";
import { record } from "../outbox/commands";
import type { Entry } from "../storage/database";
import { Key } from "../ui/Key";
import { Screen } from "../ui/Screen";

const choices = [10, 20, 30, 45, 60, 120, 180, 240, 360, 480, 720, 1440];

export function EstimateForm({ corrects }: { corrects?: Entry }) {
  const { progress, close } = useField();
  const [stop] = useState(corrects ? undefined : progress.stops[0]);
  const road = (corrects?.action.kind === "estimate" ? corrects.action.road : stop?.road) ?? "";
  const send = async (action: Action) => (await record(action, { corrects: corrects?.key })) && close();
  return (
    <Screen title={t.workLeft} layout="low">
      {stop && (
        <Key
          icon={Ban}
          onPress={() => send({ kind: "blockage", spot: { at: stop.at, road, name: stop.place }, estimate: "closed", note: "" })}
        >
          {t.cannotClear}
        </Key>
      )}
      <div className="tiles tiles-three">
        {choices.map((minutes) => (
          <Key key={minutes} onPress={() => send({ kind: "estimate", road, minutes })}>
            {formatDuration(minutes * 60)}
          </Key>
        ))}
      </div>
    </Screen>
  );
}
