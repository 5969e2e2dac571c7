import { ApiError, refusal } from "./ApiError";
import { sameOriginProof } from "./sameOriginProof";

/** Posts a file's bytes. It uses XMLHttpRequest because fetch does not tell how much has been sent. */
export function upload<T>(url: string, file: Blob, onProgress: (share: number) => void = () => {}): Promise<T> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", url);
    const headers = { ...sameOriginProof, "Content-Type": "application/octet-stream" };
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.responseType = "json";
    request.upload.onprogress = (event) => onProgress(event.loaded / Math.max(1, event.total));
    request.onerror = () => reject(new ApiError(0));
    request.onload = () => (request.status < 300 ? resolve(request.response) : reject(refusal(request.status, request.response)));
    request.send(file);
  });
}
