export interface LiveState<T> {
  /** Live only while the hub is followed and what is shown was loaded after that began. */
  status: "connecting" | "live" | "lost";
  data?: T;
  error?: Error;
}

export interface Source<T> {
  /** Resolves once every later change will be announced, with the means to hang up. */
  follow(onChange: () => void, onClose: () => void): Promise<() => void>;
  load(): Promise<T>;
}

/** Ages and countdowns move on, and a dead line is found out, even when nothing is reported. */
const refreshMs = 15_000;
const leastPauseMs = 250;
const mostRetryMs = 5000;

/** Keeps data current for as long as it has a listener: it reconnects for ever, and loads again after every announced change. */
export class Follower<T> {
  private state: LiveState<T> = { status: "connecting" };

  constructor(private readonly source: Source<T>) {}

  readonly getState = () => this.state;

  readonly subscribe = (listener: () => void) => {
    const stop = new AbortController();
    this.run(stop.signal, (change) => {
      if (stop.signal.aborted) return;
      this.state = { ...this.state, ...change };
      listener();
    });
    return () => stop.abort();
  };

  private async run(stopped: AbortSignal, update: (change: Partial<LiveState<T>>) => void) {
    let failures = 0;
    while (!stopped.aborted) {
      try {
        await this.session(stopped, (data) => {
          failures = 0;
          update({ status: "live", data, error: undefined });
        });
        update({ status: "lost" });
      } catch (error) {
        update({ status: "lost", error: error as Error });
      }
      await pause(Math.min(mostRetryMs, leastPauseMs * 2 ** failures++), stopped);
    }
  }

  /** One connection, until it closes. A burst of changes costs one load, and a slow load is followed by as long a rest. */
  private async session(stopped: AbortSignal, show: (data: T) => void) {
    const closed = new AbortController();
    const over = AbortSignal.any([stopped, closed.signal]);
    let changed = new AbortController();
    const hangUp = await this.source.follow(
      () => changed.abort(),
      () => closed.abort(),
    );
    try {
      while (!over.aborted) {
        changed = new AbortController();
        const began = Date.now();
        const data = await this.source.load();
        if (over.aborted) return;
        show(data);
        await pause(Math.max(leastPauseMs, Math.min(2000, Date.now() - began)), over);
        await pause(refreshMs, over, changed.signal);
      }
    } finally {
      hangUp();
    }
  }
}

function pause(ms: number, ...until: AbortSignal[]): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, ms);
    function end() {
      clearTimeout(timer);
      for (const signal of until) signal.removeEventListener("abort", end);
      resolve();
    }
    for (const signal of until) signal.addEventListener("abort", end);
    if (until.some((signal) => signal.aborted)) end();
  });
}
