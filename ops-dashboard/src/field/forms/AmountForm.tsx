import { Minus, Plus } from "lucide-react";
import { useState } from "react";
import { t } from "../messages";
import { matterOf, measureOf, titleOf } from "../messages/wording";
import { useField } from "../order/FieldContext";
import { finish } from "../order/taps";
import type { Entry } from "../storage/database";
import { NumberEntry } from "../ui/inputs";
import { Screen } from "../ui/Screen";
import { SendKey } from "./SendKey";

/** What was really loaded, delivered, collected or tipped. */
export function AmountForm({ corrects }: { corrects?: Entry }) {
  const { brief, progress, close } = useField();
  const earlier = corrects?.action.kind === "finish" ? corrects.action : undefined;
  const [opened] = useState({ ...progress, order: earlier?.order ?? progress.order });
  const stop = earlier?.stop ?? opened.stops[0];
  const [amount, setAmount] = useState(`${earlier?.quantity ?? stop?.quantity ?? 0}`);
  if (!stop) return null;

  // A round step of a tenth of the planned amount or less, so that gloves need no keyboard.
  const step = 10 ** Math.floor(Math.log10(Math.max(1, (stop.quantity ?? 0) / 10)));
  const nudge = (by: number) => setAmount(`${Math.max(0, Math.round((Number(amount) + by) / step) * step)}`);
  const send = async () => (await finish(opened, stop, Number(amount), corrects?.key)) && close();
  return (
    <Screen title={t.actualAmount} layout="low" keys={<SendKey />} onSubmit={send}>
      <div>
        <h2 className="headline">{titleOf(stop)}</h2>
        <p className="muted">{matterOf(stop, brief)}</p>
      </div>
      <div className="code-entry">
        <NumberEntry
          label={`${t.finished[stop.kind]} (${measureOf(stop.commodity, brief)})`}
          value={amount}
          onChange={setAmount}
          required
        />
      </div>
      <div className="keys">
        {[-step, step].map((by) => (
          <button
            key={by}
            type="button"
            className="key key-plain key-large"
            aria-label={by < 0 ? t.less : t.more}
            onClick={() => nudge(by)}
          >
            {by < 0 ? <Minus aria-hidden /> : <Plus aria-hidden />} {step}
          </button>
        ))}
      </div>
    </Screen>
  );
}
