import { Camera, Trash2 } from "lucide-react";
import { useEffect, useState } from "react";
import { shrink } from "../device/photo";
import { t } from "../messages";
import { useField } from "../order/FieldContext";
import type { Blockage, Need } from "../outbox/actions";
import { record } from "../outbox/commands";
import { photoOf } from "../outbox/entries";
import type { Entry } from "../storage/database";
import { Banner } from "../ui/Banner";
import { TextEntry } from "../ui/inputs";
import { Key } from "../ui/Key";

/** The note and the photo that any sighting may have, and the sending of it with them. */
export function useAttachments(corrects: Entry | undefined, earlierNote = "") {
  const { close } = useField();
  const [note, setNote] = useState(earlierNote);
  // A promise, so that a Send just after the shutter waits for the picture.
  const [photo, setPhoto] = useState(() => photoOf(corrects));
  return {
    fields: (
      <>
        <PhotoField photo={photo} onChange={setPhoto} />
        <TextEntry label={t.note} value={note} onChange={setNote} maxLength={1000} />
      </>
    ),
    async send(sighting: Omit<Blockage, "note"> | Omit<Need, "note">) {
      const extras = { photo: await photo.catch(() => undefined), corrects: corrects?.key };
      if (await record({ ...sighting, note: note.trim() }, extras)) close();
    },
  };
}

type Photo = Promise<ArrayBuffer | undefined>;

function PhotoField({ photo, onChange }: { photo: Photo; onChange: (photo: Photo) => void }) {
  const [shown, setShown] = useState<{ url?: string; failed?: boolean }>({});
  useEffect(() => {
    const url = photo.then((jpeg) => jpeg && URL.createObjectURL(new Blob([jpeg], { type: "image/jpeg" })));
    url.then(
      (url) => setShown({ url }),
      () => setShown({ failed: true }),
    );
    return () => void url.then((url) => url && URL.revokeObjectURL(url)).catch(() => {});
  }, [photo]);

  return shown.url ? (
    <div className="photo">
      <img src={shown.url} alt={t.photo} />
      <Key icon={Trash2} onPress={() => onChange(Promise.resolve(undefined))}>
        {t.removePhoto}
      </Key>
    </div>
  ) : (
    <>
      {shown.failed && <Banner tone="warning" title={t.badPhoto} />}
      <label className="key key-plain">
        <Camera aria-hidden />
        {t.addPhoto}
        <input
          className="visually-hidden"
          type="file"
          accept="image/*"
          capture="environment"
          onChange={({ target: { files } }) => files?.[0] && onChange(shrink(files[0]))}
        />
      </label>
    </>
  );
}
