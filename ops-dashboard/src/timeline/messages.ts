import { defineMessages } from "../i18n/messages";

export const t = defineMessages(
  {
    now: "Now",
    hoursShown: "Hours shown",
    empty: "No units yet. Add a crew or a truck, and its day appears here.",
    waiting: "Waiting",
    driving: "Driving",
    deadline: "Deadline",
    shiftEnds: "Shift ends",
    idle: "Nothing to do",
    unsafe: "Unsafe",
    proposed: "Proposed",
    silent: (duration: string) => `Silent for ${duration}`,
  },
  {
    now: "Ahora",
    hoursShown: "Horas visibles",
    empty: "Aún no hay unidades. Añada una cuadrilla o un camión y su jornada aparecerá aquí.",
    waiting: "Espera",
    driving: "Trayecto",
    deadline: "Plazo",
    shiftEnds: "Fin del turno",
    idle: "Sin tareas",
    unsafe: "Insegura",
    proposed: "Propuesta",
    silent: (duration) => `Sin noticias hace ${duration}`,
  },
);
