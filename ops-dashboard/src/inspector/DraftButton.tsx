import type { ComponentProps } from "react";
import { useDesk } from "../desk/DeskContext";
import type { Draft } from "../reports/draft";
import { Button } from "../ui/Button";

/** Opens a report's form with what is known already filled in. */
export function DraftButton({ draft, ...button }: ComponentProps<typeof Button> & { draft: () => Draft }) {
  const { canAct, setDraft } = useDesk();
  return canAct && <Button small onClick={() => setDraft(draft())} {...button} />;
}
