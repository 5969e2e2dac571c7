import { preference } from "../../ui/preference";

export type Switch = "on" | "off" | "unasked";

export const sharePosition = preference<Switch>("field.sharePosition", "unasked", ["on", "off"]);
export const keepAwake = preference<Switch>("field.keepAwake", "on", ["on", "off"]);

/** Off by default whatever the phone's own theme: white on black cannot be read in the sun. */
export const nightColours = preference<Switch>("field.night", "off", ["on", "off"]);
