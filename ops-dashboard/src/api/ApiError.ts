import { defineMessages } from "../i18n/messages";

const t = defineMessages(
  {
    unreachable: "The server cannot be reached.",
    signedOut: "You are signed out. Sign in again.",
    forbidden: "Your account may not do this.",
    failed: (status: number) => `The server could not do this (error ${status}).`,
  },
  {
    unreachable: "No hay conexión con el servidor.",
    signedOut: "La sesión ha caducado. Vuelva a iniciarla.",
    forbidden: "Su cuenta no tiene permiso para esto.",
    failed: (status) => `El servidor no ha podido hacerlo (error ${status}).`,
  },
);

/** A refused request; status 0 means that no answer came. */
export class ApiError extends Error {
  readonly status: number;

  constructor(status: number, detail?: string) {
    super(detail ?? { 0: t.unreachable, 401: t.signedOut, 403: t.forbidden }[status] ?? t.failed(status));
    this.status = status;
  }
}

export function refusal(status: number, problem: unknown): ApiError {
  const detail = (problem as { detail?: unknown } | null | undefined)?.detail;
  return new ApiError(status, typeof detail === "string" ? detail : undefined);
}

/** For `catch`: says in the reader's language that an edit came too late. */
export function whenStale(message: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof ApiError && error.status === 409 ? new ApiError(409, message) : error;
  };
}
