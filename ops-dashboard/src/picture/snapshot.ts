import { ApiError } from "../api/ApiError";
import { api, body, type Schemas } from "../api/client";

/** All that the desk shows of one moment. */
export interface Snapshot {
  incident: Schemas["IncidentSummary"];
  situation: Schemas["Situation"];
  plan?: Schemas["Plan"];
  orders: Schemas["Order"][];
  review: Schemas["ReviewQueue"];
  coverage?: Schemas["Coverage"];
  proposal?: Schemas["ProposalView"];
}

/** An incident has no plan in its first instant. */
function unlessMissing<T>(call: Promise<T>): Promise<T | undefined> {
  return call.catch((error: unknown) => (error instanceof ApiError && error.status === 404 ? undefined : Promise.reject(error)));
}

function loadBeside(id: string, { sequence, units }: Schemas["Situation"], signal?: AbortSignal) {
  const request = { params: { path: { id }, query: { sequence } }, signal };
  const scouted = units.some(({ role }) => role === "scout");
  return Promise.all([
    body(api.GET("/api/incidents/{id}/review", request)),
    scouted ? body(api.GET("/api/incidents/{id}/coverage", request)) : undefined,
  ]);
}

/** `pushed` gives the hub's newest plan. It is read last, and the plan is fetched only while the hub has sent none. */
export async function loadNewest(id: string, pushed: () => Snapshot["plan"], signal: AbortSignal): Promise<Snapshot> {
  const request = { params: { path: { id } }, signal };
  const [incident, situation, orders] = await Promise.all([
    body(api.GET("/api/incidents/{id}", request)),
    body(api.GET("/api/incidents/{id}/situation", request)),
    body(api.GET("/api/incidents/{id}/orders", request)),
  ]);
  const reviewed = incident.release === "review" && !incident.forkOf && !incident.closed;
  const [[review, coverage], proposal] = await Promise.all([
    loadBeside(id, situation, signal),
    reviewed ? unlessMissing(body(api.GET("/api/incidents/{id}/proposal", request))) : undefined,
  ]);
  const plan = pushed() ?? (await unlessMissing(body(api.GET("/api/incidents/{id}/plan", request))));
  return { incident, situation, plan, orders, review, coverage, proposal };
}

/** A past moment, by its time or by its last event. */
export async function loadMoment(
  incident: Snapshot["incident"],
  query: { at?: string; sequence?: number },
): Promise<Snapshot & { at: string }> {
  const { id } = incident;
  const { at, situation, plan, orders } = await body(api.GET("/api/incidents/{id}/moment", { params: { path: { id }, query } }));
  const [review, coverage] = await loadBeside(id, situation);
  return { at, incident, situation, plan, orders, review, coverage };
}
