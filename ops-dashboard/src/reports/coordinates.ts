import type { Schemas } from "../api/client";

const number = String.raw`(-?\d+(?:[.,]\d+)?)°?`;
const pair = new RegExp(String.raw`^${number}\s*(?:[,;]\s*|\s)${number}$`);

/** Latitude and longitude as read out over the radio or pasted, with decimal points or commas. A swap is left for the server to see. */
export function parsePosition(text: string): Schemas["GeoPoint"] | undefined {
  // One number with a decimal comma is half a position, not a whole one.
  if (/^-?\d+,\d+$/.test(text.trim())) return undefined;
  const [lat, lon] = (pair.exec(text.trim()) ?? []).slice(1).map((part) => Number(part.replace(",", ".")));
  return lat !== undefined && lon !== undefined && Math.abs(lat) <= 180 && Math.abs(lon) <= 180 ? { lat, lon } : undefined;
}
