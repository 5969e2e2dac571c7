import { request } from "../link/request";
import { database } from "../storage/database";
import { signal } from "../storage/signal";
import { stored } from "../storage/state";
import type { Cell, Point, Road } from "../types";

const cellDegrees = 0.02;
const cellsPerRequest = 8;

export interface Atlas {
  network?: string;
  cells: ReadonlyMap<string, Cell>;
  roads: ReadonlyMap<string, Road>;
}

/** The part of the map that is in memory. */
export const atlas = signal<Atlas>({ cells: new Map(), roads: new Map() });

/** The cell of a point, and the eight around it. */
export function cellsAround({ lat, lon }: Point): string[] {
  const [row, column] = [Math.floor(lat / cellDegrees), Math.floor(lon / cellDegrees)];
  return [0, -1, 1].flatMap((north) => [0, -1, 1].map((east) => `${row + north}_${column + east}`));
}

function add(network: string, found: Cell[]): void {
  const known = atlas.get();
  if (found.length === 0 || known.network !== network) return;
  atlas.set({
    network,
    cells: new Map([...known.cells, ...found.map((cell) => [cell.cell, cell] as const)]),
    roads: new Map([...known.roads, ...found.flatMap((cell) => cell.roads.map((road) => [road.id, road] as const))]),
  });
}

/** Reads cells from the phone, and fetches and keeps those that are not on it, as far as the signal allows. */
export async function loadCells(wanted: readonly string[]): Promise<void> {
  const { membership, brief } = stored.get().facts;
  if (!membership || !brief) return;
  const { network } = brief.value.incident;
  // Road ids mean something else on another network.
  if (atlas.get().network !== network) atlas.set({ network, cells: new Map(), roads: new Map() });

  const missing = () => wanted.filter((cell) => !atlas.get().cells.has(cell));
  try {
    const kept = await database();
    const onPhone = await Promise.all(missing().map((cell) => kept.get("cells", `${network}/${cell}`)));
    add(
      network,
      onPhone.filter((cell) => cell !== undefined),
    );
    for (const absent = missing(); absent.length > 0; ) {
      const path = `/api/field/map?cells=${absent.splice(0, cellsPerRequest)}`;
      const cells: Cell[] = await (await request("GET", path, { secret: membership.secret, seconds: 90 })).json();
      add(network, cells);
      await Promise.all(cells.map((cell) => kept.put("cells", cell, `${network}/${cell.cell}`)));
    }
  } catch {
    // The order screen says when the route's map is incomplete.
  }
}
