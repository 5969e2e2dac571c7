/** A random id. `crypto.randomUUID` will not do: a page served over plain HTTP on a local network lacks it. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
