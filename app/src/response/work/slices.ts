/** Splitting or searching this much takes a few milliseconds. */
export const SLICE_LENGTH = 256 * 1024;

/** Lets the page paint and take input. Rejects if the work is no longer wanted. */
export async function breathe(signal: AbortSignal): Promise<void> {
  // Unlike a timer, a message isn't slowed in a background tab.
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  signal.throwIfAborted();
}
