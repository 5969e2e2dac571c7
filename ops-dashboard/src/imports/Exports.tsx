import { Download } from "lucide-react";
import { t } from "./messages";

const files = {
  plan: { XLSX: "plan.xlsx", CSV: "plan.csv", GeoJSON: "plan.geojson", GPX: "plan.gpx" },
  situation: { XLSX: "situation.xlsx", CSV: "situation.csv", GeoJSON: "situation.geojson" },
  closures: { WZDx: "closures.wzdx.geojson", "CIFS JSON": "closures.cifs.json", "CIFS XML": "closures.cifs.xml" },
};

export function Exports({ incident }: { incident: string }) {
  return (
    <ul className="entries-list">
      {(["plan", "situation", "closures"] as const).map((subject) => (
        <li key={subject} className="stack">
          <div>
            <strong>{t.exports[subject]}</strong>
            <p className="muted small">{t.exportHints[subject]}</p>
          </div>
          <div className="row">
            {Object.entries(files[subject]).map(([format, file]) => (
              <a
                key={file}
                className="button"
                href={`/api/incidents/${incident}/exports/${file}`}
                aria-label={`${t.exports[subject]}, ${format}`}
                download
              >
                <Download aria-hidden />
                {format}
              </a>
            ))}
          </div>
        </li>
      ))}
    </ul>
  );
}
