import { defineMessages } from "../i18n/messages";

export const common = defineMessages(
  {
    close: "Close",
    cancel: "Cancel",
    save: "Save",
    loading: "Loading…",
    retry: "Try again",
    undo: "Undo",
    undone: "Undone",
    dismiss: "Dismiss",
  },
  {
    close: "Cerrar",
    cancel: "Cancelar",
    save: "Guardar",
    loading: "Cargando…",
    retry: "Reintentar",
    undo: "Deshacer",
    undone: "Deshecho",
    dismiss: "Descartar",
  },
);
