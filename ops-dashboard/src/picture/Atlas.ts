import { api, body, type Schemas } from "../api/client";

type Shape = Schemas["RoadShape"];
type Point = Schemas["GeoPoint"];

const mostPerRequest = 10_000;
const retryMs = 3000;

/**
 * The names and lines of a network's roads, which never change. Asking for one that is not here yet fetches it, together with
 * all the others asked for in the same drawing of the screen, and the listeners then draw again.
 */
export class Atlas {
  private readonly roads = new Map<string, Shape | undefined>();
  private readonly nodes = new Map<string, Point | undefined>();
  private readonly wanted = { roads: [] as string[], nodes: [] as string[] };
  private readonly listeners = new Set<() => void>();
  private fetching = false;
  private version = 0;

  constructor(readonly network: string) {}

  road(id: string): Shape | undefined {
    return this.lookUp(this.roads, this.wanted.roads, id);
  }

  node(id: string): Point | undefined {
    return this.lookUp(this.nodes, this.wanted.nodes, id);
  }

  readonly getVersion = () => this.version;

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    this.fetchSoon(0);
    return () => this.listeners.delete(listener);
  };

  private lookUp<T>(known: Map<string, T | undefined>, wanted: string[], id: string): T | undefined {
    if (id && !known.has(id)) {
      known.set(id, undefined);
      wanted.push(id);
      this.fetchSoon(0);
    }
    return known.get(id);
  }

  private fetchSoon(delayMs: number) {
    if (this.fetching || this.listeners.size === 0 || this.wanted.roads.length + this.wanted.nodes.length === 0) return;
    this.fetching = true;
    setTimeout(async () => {
      const fetched = await this.fetchWanted().then(
        () => true,
        () => false,
      );
      this.fetching = false;
      this.fetchSoon(fetched ? 0 : retryMs);
    }, delayMs);
  }

  private async fetchWanted() {
    const asked = { roads: this.wanted.roads.slice(0, mostPerRequest), nodes: this.wanted.nodes.slice(0, mostPerRequest) };
    const shapes = await body(api.POST("/api/networks/{id}/shapes", { params: { path: { id: this.network } }, body: asked }));
    for (const road of shapes.roads) this.roads.set(road.id, road);
    for (const node of shapes.nodes) this.nodes.set(node.id, node.at);
    this.wanted.roads.splice(0, asked.roads.length);
    this.wanted.nodes.splice(0, asked.nodes.length);
    this.version++;
    for (const listener of this.listeners) listener();
  }
}

const atlases = new Map<string, Atlas>();

export function atlasOf(network: string): Atlas {
  const atlas = atlases.get(network) ?? new Atlas(network);
  atlases.set(network, atlas);
  return atlas;
}
