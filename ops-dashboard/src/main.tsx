import "@fontsource-variable/inter/wght.css";
import "./ui/base.css";
import { createRoot } from "react-dom/client";
import { common } from "./ui/messages";

createRoot(document.getElementById("root") as HTMLElement).render(<p>{common.loading}</p>);
