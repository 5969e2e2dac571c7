import { useState } from "react";

/** The state of something that a button starts: whether it is running, and why it last failed. */
export function useAction<Arguments extends unknown[]>(action: (...values: Arguments) => Promise<unknown>) {
  const [state, setState] = useState<{ busy: boolean; error?: Error }>({ busy: false });

  async function run(...values: Arguments) {
    setState({ busy: true });
    try {
      await action(...values);
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error: error instanceof Error ? error : new Error(String(error)) });
    }
  }

  return { ...state, run, reset: () => setState({ busy: false }) };
}
