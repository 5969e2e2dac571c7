const longestSide = 1280;

/** Well under the server's limit, and about ten seconds on a poor line. */
const mostBytes = 250_000;

/** A small JPEG of a camera's picture, upright and without the original's metadata. */
export async function shrink(file: Blob): Promise<ArrayBuffer> {
  const picture = await createImageBitmap(file);
  try {
    for (let side = longestSide; ; side *= 0.8) {
      const scale = Math.min(1, side / Math.max(picture.width, picture.height));
      const canvas = document.createElement("canvas");
      canvas.width = Math.max(1, Math.round(picture.width * scale));
      canvas.height = Math.max(1, Math.round(picture.height * scale));
      canvas.getContext("2d")?.drawImage(picture, 0, 0, canvas.width, canvas.height);
      const jpeg = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/jpeg", 0.7));
      if (!jpeg) throw new Error("The picture cannot be encoded.");
      if (jpeg.size <= mostBytes) return await jpeg.arrayBuffer();
    }
  } finally {
    picture.close();
  }
}
