import { useEffect, useState } from "react";
import { upload } from "../api/upload";

interface Preview<T> {
  data?: T;
  error?: Error;
  /** How much of the file has been sent; undefined once the answer is here. */
  sent?: number;
}

/** Sends the file anew whenever the URL changes. The last preview stays on screen meanwhile, and a late answer to an old URL is dropped. */
export function usePreview<T>(url: string, file: File): Preview<T> {
  const [preview, setPreview] = useState<Preview<T>>({ sent: 0 });
  useEffect(() => {
    let current = true;
    const update = (change: Preview<T>) => current && setPreview(({ data }) => ({ data, ...change }));
    update({ sent: 0 });
    upload<T>(url, file, (sent) => update({ sent })).then(
      (data) => update({ data }),
      (error) => update({ error }),
    );
    return () => {
      current = false;
    };
  }, [url, file]);
  return preview;
}
