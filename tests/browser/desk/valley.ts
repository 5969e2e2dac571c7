// A valley small enough to know by heart, in metres east and north of its town:
//
//                   High Road
//                 .-----------.
//   Bypass       /             \        Pal Road
//   ======= Ordino --------- junction ---------- Pal
//              |    Valley Road
//    Mill Lane |
//           Arinsal

export function at(east: number, north: number) {
  return { lat: Number((42.5 + north / 111_195).toFixed(7)), lon: Number((1.5 + east / 81_982).toFixed(7)) };
}

type Spot = [east: number, north: number];

const roads: [name: string, highway: string, ...Spot[]][] = [
  ["Valley Road", "primary", [0, 0], [1200, 0], [2400, 0]],
  ["High Road", "tertiary", [0, 0], [600, 700], [1800, 700], [2400, 0]],
  ["Pal Road", "secondary", [2400, 0], [2800, 0], [3200, 0], [3600, 0], [4000, 0]],
  ["Mill Lane", "unclassified", [0, 0], [0, -800], [0, -1600]],
  ["Bypass North", "primary", [0, 0], [-200, 12], [-1400, 12], [-1600, 0]],
  ["Bypass South", "primary", [-1600, 0], [-1400, -12], [-200, -12], [0, 0]],
];

const places: [Spot, Record<string, string>][] = [
  [[0, 0], { place: "town", name: "Ordino", population: "3000" }],
  [[4000, 0], { place: "village", name: "Pal", population: "900" }],
  [[0, -1600], { place: "village", name: "Arinsal", population: "250" }],
  [[150, 20], { amenity: "hospital", name: "Hospital de Meritxell" }],
];

export function valleyOsm(): string {
  const ids = new Map<string, number>();
  const tags = (values: Record<string, string>) =>
    Object.entries(values)
      .map(([key, value]) => `<tag k="${key}" v="${value}"/>`)
      .join("");
  const node = (id: number, spot: Spot, inner = "") => `<node id="${id}" lat="${at(...spot).lat}" lon="${at(...spot).lon}">${inner}</node>`;
  const nodes: string[] = [];
  const ways = roads.map(([name, highway, ...spots], index) => {
    const references = spots.map((spot) => {
      if (!ids.has(`${spot}`)) ids.set(`${spot}`, nodes.push(node(nodes.length + 1, spot)));
      return `<nd ref="${ids.get(`${spot}`)}"/>`;
    });
    return `<way id="${index + 1}">${references.join("")}${tags({ name, highway })}</way>`;
  });
  const named = places.map(([spot, values], index) => node(1000 + index, spot, tags(values)));
  return `<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n${[...nodes, ...named, ...ways].join("\n")}\n</osm>`;
}

/** A depot with a crew and a truck, and a blockage before each village. */
export const disaster = [
  { type: "SiteReported", site: "yard", kind: "depot", name: "Ordino yard", at: at(20, 0) },
  { type: "SiteReported", site: "pal", kind: "settlement", name: "Pal", people: 900, at: at(4000, 0) },
  { type: "SiteReported", site: "arinsal", kind: "settlement", name: "Arinsal", people: 250, at: at(0, -1600) },
  { type: "UnitReported", unit: "c1", role: "crew", name: "Crew One", at: at(20, 0) },
  { type: "UnitReported", unit: "t1", role: "truck", name: "Truck One", capacityKg: 5000, at: at(20, 0) },
  { type: "StockCounted", site: "yard", commodity: "water", quantity: 9000 },
  { type: "NeedReported", need: "w1", site: "pal", commodity: "water", quantity: 1200, priority: 3 },
  { type: "RoadBlocked", at: at(3400, 0), cause: "landslide", clearingMinutes: 60 },
  { type: "RoadBlocked", at: at(0, -1000), cause: "rockfall", clearingMinutes: 90 },
];
