import { SlidersHorizontal } from "lucide-react";
import { useState } from "react";
import { defineMessages, language, languageNames } from "../i18n/messages";
import { optionsOf, SelectField, TextField } from "../ui/fields";
import { Menu } from "../ui/Menu";
import { preference, usePreference } from "../ui/preference";
import { theme } from "../ui/theme";
import { useMe } from "./session";

const t = defineMessages(
  {
    title: "Display",
    language: "Language",
    theme: "Theme",
    themes: { system: "As the system", light: "Light", dark: "Dark" },
    background: "Background map",
    backgroundHint: "The address of a MapLibre style, on this server or on one that it allows. Empty for the server's choice.",
  },
  {
    title: "Pantalla",
    language: "Idioma",
    theme: "Tema",
    themes: { system: "Como el sistema", light: "Claro", dark: "Oscuro" },
    background: "Mapa de fondo",
    backgroundHint: "La dirección de un estilo de MapLibre, en este servidor o en uno que permita. Vacío para usar el del servidor.",
  },
);

const background = preference<string>("background", "");

export function useBackgroundUrl(): string | undefined {
  const servers = useMe().data?.mapStyle;
  return usePreference(background) || servers;
}

export function Preferences() {
  const [url, setUrl] = useState(background.get);
  return (
    <Menu className="button-icon" icon={SlidersHorizontal} label={t.title}>
      <div className="stack">
        <SelectField label={t.language} options={optionsOf(languageNames)} value={usePreference(language)} onChange={language.set} />
        <SelectField label={t.theme} options={optionsOf(t.themes)} value={usePreference(theme)} onChange={theme.set} />
        <TextField
          label={t.background}
          hint={t.backgroundHint}
          placeholder="https://…/style.json"
          value={url}
          onChange={setUrl}
          onBlur={() => background.set(url.trim())}
          onKeyDown={(event) => event.key === "Enter" && background.set(url.trim())}
        />
      </div>
    </Menu>
  );
}
