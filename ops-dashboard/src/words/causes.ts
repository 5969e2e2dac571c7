import { defineMessages } from "../i18n/messages";

const english = {
  landslide: "landslide",
  rockfall: "rockfall",
  flood: "flood",
  tree: "fallen tree",
  building: "collapsed building",
  washout: "washout",
  power: "power line",
  snow: "snow",
  debris: "debris",
  vehicle: "vehicle",
};

/** The causes from which the server can guess a clearing time, in either language. */
export const causes = defineMessages(
  { names: english },
  {
    names: {
      landslide: "deslizamiento",
      rockfall: "desprendimiento",
      flood: "inundación",
      tree: "árbol caído",
      building: "edificio colapsado",
      washout: "socavón",
      power: "tendido eléctrico",
      snow: "nieve",
      debris: "escombros",
      vehicle: "vehículo",
    },
  },
);

/** A cause is its sender's own text, which is translated only when it is one of the usual words. */
export function causeName(cause: string | undefined): string | undefined {
  const known = Object.entries(english).find(([key, name]) => cause === key || cause === name);
  return known ? causes.names[known[0] as keyof typeof english] : cause;
}
