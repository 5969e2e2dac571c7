import "./imports.css";

export { ExchangePanel } from "./ExchangePanel";
export { NetworkImport } from "./NetworkImport";
