import type { Level, LogEntry, Source } from "../api/types";
import { Store } from "../base/store";

export const LEVELS: Level[] = ["debug", "info", "warn", "error"];

/** The server's limit for `q`. */
export const LONGEST_SEARCH = 1000;

/** It means the same here as on the server, so that clearing deletes just what is shown. An empty part lets all through. */
export interface Filter {
  levels: Level[];
  source: Source | "";
  requestId: string;
  text: string;
}

export const NO_FILTER: Filter = { levels: [], source: "", requestId: "", text: "" };

/** Outlives the drawer. */
export const logFilter = new Store(NO_FILTER);

const foldedTexts = new WeakMap<LogEntry, string>();

export function isFiltering({ levels, source, requestId, text }: Filter): boolean {
  return levels.length > 0 || source !== "" || requestId !== "" || text !== "";
}

export function applyFilter(entries: LogEntry[], { levels, source, requestId, text }: Filter): LogEntry[] {
  const sought = fold(text);
  return entries.filter(
    (entry) =>
      (levels.length === 0 || levels.includes(entry.level)) &&
      (source === "" || entry.source === source) &&
      (requestId === "" || entry.requestId === requestId) &&
      (sought === "" || foldedTextOf(entry).includes(sought)),
  );
}

export function queryOf({ levels, source, requestId, text }: Filter): URLSearchParams {
  return new URLSearchParams({ level: levels.join(), source, requestId, q: text });
}

function foldedTextOf(entry: LogEntry): string {
  let folded = foldedTexts.get(entry);
  if (folded === undefined) {
    folded = fold(`${entry.message}\n${entry.detail}`);
    foldedTexts.set(entry, folded);
  }
  return folded;
}

function fold(text: string): string {
  return text.normalize().toLowerCase().toUpperCase();
}
