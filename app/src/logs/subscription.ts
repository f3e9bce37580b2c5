import { connection, onFrame, sendFrame } from "../api/socket";
import type { LogFrame, SubscribedFrame } from "../api/types";

export type LogNews = SubscribedFrame | LogFrame;

/** Subscribes on each new socket. The answer, a `subscribed` frame, is the moment to load what was missed. */
export function subscribeToLog(): void {
  connection.subscribe(() => {
    if (connection.get() === "open") {
      // If the socket has closed again, the next one subscribes.
      sendFrame({ type: "subscribe", topic: "log" }).catch(() => undefined);
    }
  });
}

export function onLogFrame(listener: (frame: LogNews) => void): void {
  onFrame((frame) => {
    if ((frame.type === "subscribed" && frame.topic === "log") || frame.type === "log") {
      listener(frame);
    }
  });
}
