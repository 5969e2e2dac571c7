import { File as FileIcon, Upload } from "lucide-react";
import { useState } from "react";
import { Button } from "../ui/Button";
import { t } from "./messages";

/** The file input lies over the whole box, so the browser itself takes clicks, keys and drops. */
export function FileDrop({ label, hint, onFile }: { label: string; hint: string; onFile: (file: File) => void }) {
  const [over, setOver] = useState(false);
  return (
    <label className="file-drop" data-over={over}>
      <Upload aria-hidden />
      <strong>{label}</strong>
      <span className="muted small">{hint}</span>
      <input
        type="file"
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onChange={({ target }) => target.files?.[0] && onFile(target.files[0])}
      />
    </label>
  );
}

export function ChosenFile({ file, detail, sent, onCancel }: { file: File; detail?: string; sent?: number; onCancel: () => void }) {
  return (
    <div className="row">
      <FileIcon aria-hidden />
      <strong className="wrapping">{file.name}</strong>
      <span className="muted grow" role="status">
        {sent === undefined ? detail : sent > 0 && sent < 1 ? t.sending(Math.round(100 * sent)) : t.reading}
      </span>
      <Button small onClick={onCancel}>
        {t.otherFile}
      </Button>
    </div>
  );
}
