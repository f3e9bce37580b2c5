import type { Row } from "./types";

export function isHeader(row: Row, name: unknown): boolean {
  return String(row.name).toLowerCase() === String(name).toLowerCase();
}

/** Removes in place, since a script may hold the array. */
export function removeRows(rows: Row[], isRemoved: (row: Row) => boolean): void {
  rows.splice(0, rows.length, ...rows.filter((row) => !isRemoved(row)));
}

/** By lower-case name, with the values of a repeated header joined. */
export function headerObject(rows: Row[]): Record<string, string> {
  const joined = new Map<string, string>();
  for (const { name, value } of rows) {
    const earlier = joined.get(name.toLowerCase());
    joined.set(name.toLowerCase(), earlier === undefined ? value : `${earlier}, ${value}`);
  }
  return Object.fromEntries(joined);
}
