import type { LogEntry } from "../api/types";
import { download } from "../ui/download";

/** A few lines at most, in a narrow window too. */
const LONGEST_PREVIEW = 240;
/** By then the browser has begun to save the file. */
const BLOB_LIFETIME_MS = 60_000;

const CLOCK = new Intl.DateTimeFormat(undefined, {
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
  fractionalSecondDigits: 3,
  hourCycle: "h23",
});

export function clockOf(entry: LogEntry): string {
  return CLOCK.format(new Date(entry.time));
}

/** The start of the message, with the lines of a printed object run together. */
export function previewOf({ message }: LogEntry): string {
  const start = message.slice(0, LONGEST_PREVIEW).replace(/[\uD800-\uDBFF]$/, "");
  return start.replace(/\s*\n\s*/g, " ") + (start.length < message.length ? "…" : "");
}

export function hasMore(entry: LogEntry): boolean {
  return entry.detail !== "" || previewOf(entry) !== entry.message;
}

/** One entry a line. Its further lines are indented, so that no text can pose as an entry. */
export function textOf(entries: LogEntry[]): string {
  return entries
    .map(({ time, level, source, message, detail }) => {
      const text = (detail === "" ? message : `${message}\n${detail}`).replace(/\r\n?|\n/g, "\n    ");
      return `${time} ${level.toUpperCase().padEnd(5)} ${source.padEnd(7)} ${text}\n`;
    })
    .join("");
}

export function downloadEntries(entries: LogEntry[], format: "log" | "jsonl"): void {
  const text = format === "log" ? textOf(entries) : entries.map((entry) => `${JSON.stringify(entry)}\n`).join("");
  const url = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  download(url, `dashbot.${format}`);
  setTimeout(() => URL.revokeObjectURL(url), BLOB_LIFETIME_MS);
}
