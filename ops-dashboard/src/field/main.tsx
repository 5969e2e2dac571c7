import "./ui/base.css";
import "./ui/controls.css";
import "./screens/screens.css";
import { createRoot } from "react-dom/client";
import { App } from "./App";
import { allowSoundOnTouch } from "./device/attention";
import { install } from "./device/installation";
import { startSync } from "./link/sync";
import { t } from "./messages";
import { refresh } from "./storage/state";
import { Banner } from "./ui/Banner";

const root = createRoot(document.getElementById("root") as HTMLElement);
install();
allowSoundOnTouch();
refresh().then(
  () => {
    root.render(<App />);
    startSync();
  },
  () => root.render(<Banner tone="danger" title={t.noStorage} />),
);
