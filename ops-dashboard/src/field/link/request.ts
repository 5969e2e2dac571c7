/** The server said no. Any other failure of a request means that no answer came. */
export class Refused extends Error {
  readonly status: number;

  constructor(status: number, detail: string | undefined) {
    super(detail ?? `HTTP ${status}`);
    this.status = status;
  }
}

interface Call {
  secret?: string;
  json?: unknown;
  body?: ArrayBuffer;
  headers?: Record<string, string>;
  seconds?: number;
}

/** A weak signal hangs more often than it fails, so every request has a time limit. */
export async function request(method: string, path: string, { secret, json, body, headers, seconds = 25 }: Call): Promise<Response> {
  const response = await fetch(path, {
    method,
    body: json === undefined ? body : JSON.stringify(json),
    headers: {
      ...(secret && { Authorization: `Bearer ${secret}` }),
      ...(json !== undefined && { "Content-Type": "application/json" }),
      ...headers,
    },
    cache: "no-store",
    credentials: "omit",
    redirect: "error",
    signal: AbortSignal.timeout(seconds * 1000),
  });
  if (response.ok || response.status === 304) return response;

  // A hotspot's or a proxy's error page is not the server's word.
  if (!response.headers.get("Content-Type")?.includes("problem+json")) throw new Error(`HTTP ${response.status}`);
  throw new Refused(response.status, (await response.json()).detail);
}

export function hasStatus(error: unknown, ...statuses: number[]): error is Refused {
  return error instanceof Refused && statuses.includes(error.status);
}
