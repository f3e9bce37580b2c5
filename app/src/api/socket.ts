import { Store } from "../base/store";
import { unreachable } from "./http";
import type { ClientFrame, ServerFrame } from "./types";

const FIRST_RETRY_MS = 250;
/** Short, since the usual cause is a restart of a local server that the user is waiting for. */
const LONGEST_RETRY_MS = 2000;

export const connection = new Store<"connecting" | "open" | "lost">("connecting");

const listeners = new Set<(frame: ServerFrame) => void>();
let socket: WebSocket | undefined;
let retryMs = FIRST_RETRY_MS;

/** Opens the WebSocket, and opens it again whenever it closes. */
export function connect(): void {
  const scheme = location.protocol === "https:" ? "wss" : "ws";
  socket = new WebSocket(`${scheme}://${location.host}/ws`);
  socket.addEventListener("open", () => {
    retryMs = FIRST_RETRY_MS;
    connection.set("open");
  });
  socket.addEventListener("message", (event: MessageEvent<string>) => {
    const frame = JSON.parse(event.data) as ServerFrame;
    for (const listener of listeners) {
      listener(frame);
    }
  });
  socket.addEventListener("close", () => {
    connection.set("lost");
    setTimeout(connect, retryMs);
    retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
  });
}

export function onFrame(listener: (frame: ServerFrame) => void): void {
  listeners.add(listener);
}

/** Waits for the outcome of the next attempt to connect if the socket isn't open, and rejects if that fails. */
export async function sendFrame(frame: ClientFrame): Promise<void> {
  if (connection.get() !== "open") {
    await nextAttempt();
  }
  if (socket?.readyState !== WebSocket.OPEN) {
    throw unreachable();
  }
  socket.send(JSON.stringify(frame));
}

/** Resolves at once unless the server is away, and then when it is back. */
export async function whileAway(): Promise<void> {
  while (connection.get() === "lost") {
    await nextAttempt();
  }
}

function nextAttempt(): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = connection.subscribe(() => {
      unsubscribe();
      resolve();
    });
  });
}
