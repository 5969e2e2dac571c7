import { useState } from "react";
import { t } from "../messages";
import { useField } from "../order/FieldContext";
import { answer } from "../order/taps";
import { TextEntry } from "../ui/inputs";
import { Key } from "../ui/Key";
import { Screen } from "../ui/Screen";
import { SendKey } from "./SendKey";

export function DeclineForm() {
  const { progress, close } = useField();
  // The order that was on screen: another may come while the reason is being typed.
  const [declined] = useState(progress);
  const [reason, setReason] = useState("");
  const decline = async (why: string) => (await answer(declined, "declined", why)) && close();
  return (
    <Screen title={t.declineWhy} layout="low" keys={reason.trim() && <SendKey />} onSubmit={() => decline(reason.trim())}>
      <TextEntry label={t.otherReason} value={reason} onChange={setReason} required />
      {t.declineReasons.map((why) => (
        <Key key={why} onPress={() => decline(why)}>
          {why}
        </Key>
      ))}
    </Screen>
  );
}
