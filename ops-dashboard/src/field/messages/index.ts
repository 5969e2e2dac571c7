import { defineMessages } from "../../i18n/messages";
import { en } from "./en";
import { es } from "./es";

export const t = defineMessages(en, es);
