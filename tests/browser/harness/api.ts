import { inject } from "vitest";

export const server = inject("server");

/** Calls the server with every right. A string or bytes are sent as a file, anything else as JSON. */
export async function call<T>(method: string, path: string, body?: unknown): Promise<T> {
  const file = typeof body === "string" || body instanceof Uint8Array;
  const response = await fetch(server.url + path, {
    method,
    headers: { Authorization: `Bearer ${server.token}`, "Content-Type": file ? "application/octet-stream" : "application/json" },
    body: file ? (body as BodyInit) : JSON.stringify(body),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} ${path} gave ${response.status}: ${text}`);
  return text ? JSON.parse(text) : (undefined as T);
}
