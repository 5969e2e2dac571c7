import { useState } from "react";
import { formatDuration } from "../../i18n/time";
import { t } from "../messages";
import type { Blockage } from "../outbox/actions";
import type { Entry } from "../storage/database";
import { Choices } from "../ui/inputs";
import { Screen } from "../ui/Screen";
import { useAttachments } from "./Attachments";
import { SendKey } from "./SendKey";
import { useSpot } from "./SpotPicker";

const minutes = [15, 30, 60, 120, 240, 480];

/** Only the place is required: a warning without particulars is better than none. */
export function BlockageForm({ corrects }: { corrects?: Entry }) {
  const earlier = corrects?.action.kind === "blockage" ? corrects.action : undefined;
  const place = useSpot(t.blockage, earlier?.spot, true);
  const [cause, setCause] = useState(earlier?.cause);
  const [estimate, setEstimate] = useState<Blockage["estimate"]>(earlier?.estimate);
  const attachments = useAttachments(corrects, earlier?.note);
  if (!place.spot) return place.element;

  const { spot } = place;
  const estimates = [...minutes.map((each) => [each, formatDuration(each * 60)] as const), ["closed", t.cannotClear] as const];
  return (
    <Screen title={t.blockage} keys={<SendKey />} onSubmit={() => attachments.send({ kind: "blockage", spot, cause, estimate })}>
      {place.element}
      <Choices
        label={t.cause}
        options={Object.entries(t.causes)}
        value={cause}
        onChange={(next) => setCause(next === cause ? undefined : next)}
      />
      <Choices<number | "closed">
        label={t.estimate}
        options={estimates}
        value={estimate}
        onChange={(next) => setEstimate(next === estimate ? undefined : next)}
      />
      {attachments.fields}
    </Screen>
  );
}
