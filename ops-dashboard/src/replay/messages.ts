import { defineMessages } from "../i18n/messages";

export const t = defineMessages(
  {
    replay: "Replay",
    banner: "This is what was known then. Nothing can be changed here.",
    live: "Back to live",
    play: "Play",
    pause: "Pause",
    previous: "Previous event",
    next: "Next event",
    time: "Time",
    speed: "Speed",
    link: "Copy a link to this moment",
    copied: "Link copied",
    inAddress: "The address bar holds the link to this moment.",
  },
  {
    replay: "Repetición",
    banner: "Esto es lo que se sabía entonces. Aquí no se puede cambiar nada.",
    live: "Volver al directo",
    play: "Reproducir",
    pause: "Pausa",
    previous: "Evento anterior",
    next: "Evento siguiente",
    time: "Hora",
    speed: "Velocidad",
    link: "Copiar un enlace a este momento",
    copied: "Enlace copiado",
    inAddress: "La barra de direcciones contiene el enlace a este momento.",
  },
);
