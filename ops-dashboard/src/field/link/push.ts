import { HubConnectionBuilder, LogLevel } from "@microsoft/signalr";

const retryMs = 5000;

/** Calls back with the brief's tag whenever it changes, and with none when the connection is lost. It reconnects until stopped. */
export async function watch(secret: string, onChange: (tag?: string) => void, stop: AbortSignal): Promise<void> {
  const hub = new HubConnectionBuilder()
    .withUrl("/hubs/field", { accessTokenFactory: () => secret, timeout: 25_000 })
    .configureLogging(LogLevel.None)
    .build();
  stop.addEventListener("abort", () => hub.stop());
  while (!stop.aborted) {
    try {
      await hub.start();
      await new Promise((end) => hub.stream<string>("Watch").subscribe({ next: onChange, error: end, complete: () => end(undefined) }));
      onChange();
    } catch {
      // No signal: the next attempt may find some.
    }
    await hub.stop();
    await new Promise((resume) => setTimeout(resume, retryMs));
  }
}
