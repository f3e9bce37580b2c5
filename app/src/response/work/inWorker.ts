import type { Jobs } from "./jobs";

/** Does a job in a worker of its own, which aborting ends at once. */
export async function inWorker<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  signal: AbortSignal,
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  signal.throwIfAborted();
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  try {
    return await new Promise<Awaited<ReturnType<Jobs[Name]>>>((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason));
      worker.addEventListener("message", ({ data }) =>
        data.error ? reject(new Error(data.error)) : resolve(data.output),
      );
      worker.addEventListener("error", () => reject(new Error("The body couldn't be prepared. Reload the page.")));
      worker.postMessage({ name, input });
    });
  } finally {
    worker.terminate();
  }
}
