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
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  const timeLog = (label = "default") => {
    const start = starts.get(label);
    if (start === undefined) {
      log("warn", `There is no timer "${label}". Start it with console.time.`);
    } else {
      info(`${label}: ${Date.now() - start} ms`);
    }
  };
  const group = (...values: unknown[]) => (values.length > 0 ? info(...values) : undefined);
  return {
    log: info,
    info,
    dir: info,
    table: info,
    debug: at("debug"),
    warn: at("warn"),
    error: at("error"),
    trace: at("debug"),
    assert: (holds: unknown, ...values: unknown[]) =>
      holds ? undefined : log("error", "Assertion failed:", ...values),
    count(label = "default"): void {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      info(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = "default") => void counts.delete(label),
    time: (label = "default") => void starts.set(label, Date.now()),
    timeLog,
    timeEnd(label = "default"): void {
      timeLog(label);
      starts.delete(label);
    },
    group,
    groupCollapsed: group,
    groupEnd: () => {},
    // The log is shared, so a script doesn't get to clear it.
    clear: () => {},
  };
}
