import { describe, framesOf } from "./describe";
import { tell } from "./host";

/** Well past what the log keeps, so that the server sees a credential at its cut whole, and masks it. */
const MAX_LENGTH = 32_000;

export type Level = "debug" | "info" | "warn" | "error";

export function log(level: Level, ...values: unknown[]): void {
  const frames = framesOf(values.find((value) => value instanceof Error));
  tell("log", {
    level,
    message: values.map(describe).join(" ").slice(0, MAX_LENGTH),
    detail: frames.map((frame) => frame.text).join("\n"),
  });
}

export function createConsole(): object {
  const at =
    (level: Level) =>
    (...values: unknown[]) =>
      log(level, ...values);
  const info = at("info");
  return {
    log: info,
    info,
    dir: info,
    table: info,
    debug: at("debug"),
    warn: at("warn"),
    error: at("error"),
    // The log is shared, so a script doesn't get to clear it.
    clear: () => {},
  };
}
