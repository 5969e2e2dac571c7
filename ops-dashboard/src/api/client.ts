import createClient from "openapi-fetch";
import { ApiError, refusal } from "./ApiError";
import { sameOriginProof } from "./sameOriginProof";
import type { components, paths } from "./schema";

export type Schemas = components["schemas"];

/** Signed in by the session's cookie. */
export const api = createClient<paths>({ headers: sameOriginProof });

/** The body of a call, or an {@link ApiError}: `await body(api.GET("/api/incidents"))`. */
export async function body<T>(call: Promise<{ data?: T; error?: unknown; response: Response }>): Promise<T> {
  const { data, error, response } = await call.catch((cause: unknown) => {
    throw cause instanceof TypeError ? new ApiError(0) : cause;
  });
  if (!response.ok) throw refusal(response.status, error);
  return data as T;
}
