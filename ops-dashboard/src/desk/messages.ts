import { defineMessages } from "../i18n/messages";

export const t = defineMessages(
  {
    search: "Search places, roads and units",
    nothingFound: "Nothing found",
    fireStation: "Fire station",
    overview: "Overview",
    map: "Map",
    units: "Units",
    reports: "Reports",
    views: "Views",
    closed: "This incident is closed.",
    closedDetail: "It can be read, replayed and exported. Reopen it from the Incident menu.",
    missing: "This incident cannot be opened.",
    allIncidents: "All incidents",
  },
  {
    search: "Buscar lugares, vías y unidades",
    nothingFound: "Sin resultados",
    fireStation: "Parque de bomberos",
    overview: "Resumen",
    map: "Mapa",
    units: "Unidades",
    reports: "Partes",
    views: "Vistas",
    closed: "Este incidente está cerrado.",
    closedDetail: "Se puede consultar, repetir y exportar. Reábralo desde el menú Incidente.",
    missing: "No se puede abrir este incidente.",
    allIncidents: "Todos los incidentes",
  },
);
