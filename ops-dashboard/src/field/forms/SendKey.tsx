import { Send } from "lucide-react";
import { t } from "../messages";
import { Key } from "../ui/Key";

export function SendKey({ disabled }: { disabled?: boolean }) {
  return (
    <Key type="submit" tone="go" large icon={Send} disabled={disabled}>
      {t.send}
    </Key>
  );
}
