import { useEffect, useState } from "react";
import { connection } from "../../api/socket";

type Work<T> = (signal: AbortSignal) => Promise<T>;

/**
 * The outcome of a memoised piece of work, which is aborted when it is replaced, and tried again on reconnecting if it
 * failed. Unlike a query's, a large result is neither compared nor kept.
 */
export function useWork<T>(work: Work<T>): { data?: T; error: Error | null } {
  const [outcome, setOutcome] = useState<{ work: Work<T>; data?: T; error: Error | null }>();

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    let failed = false;

    async function run() {
      failed = false;
      try {
        const data = await work(signal);
        signal.throwIfAborted();
        setOutcome({ work, data, error: null });
      } catch (error) {
        failed = true;
        if (!signal.aborted) {
          setOutcome({ work, error: error as Error });
        }
      }
    }

    void run();
    const unsubscribe = connection.subscribe(() => failed && connection.get() === "open" && run());
    return () => {
      unsubscribe();
      controller.abort();
    };
  }, [work]);

  return outcome?.work === work ? outcome : { error: null };
}
