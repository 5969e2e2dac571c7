import { whenStale } from "../api/ApiError";
import { api, body, type Schemas } from "../api/client";
import { toast } from "../ui/Toasts";
import { t } from "./messages";

/** Sends the proposal that the dispatcher saw. The server refuses if it has been overtaken, rather than send something else. */
export async function release(id: string, { planVersion, sequence }: Schemas["ProposalView"], units: string[]): Promise<void> {
  const call = api.POST("/api/incidents/{id}/orders", { params: { path: { id } }, body: { planVersion, sequence, units } });
  await body(call).catch(whenStale(t.stale));
  toast(t.released(units.length));
}
