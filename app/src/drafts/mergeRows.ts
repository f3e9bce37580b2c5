import type { Row } from "../api/types";
import { identitiesOf } from "../ui/rowKeys";
import { same } from "./same";

export function isRows(value: unknown): value is Row[] {
  return Array.isArray(value);
}

/** Joins two edits of a list of rows, row by row. Where they clash, `rows` has my side. */
export function mergeRows(base: Row[], mine: Row[], theirs: Row[]): { rows: Row[]; clash: boolean } {
  const old = byIdentity(base);
  const wanted = byIdentity(theirs);
  const merged = byIdentity(mine);
  const oldOrder = [...old.keys()].filter((identity) => wanted.has(identity));
  const wantedOrder = [...wanted.keys()].filter((identity) => old.has(identity));
  // The result has my order, which must not undo theirs unseen.
  let clash = !same(oldOrder, wantedOrder);

  for (const identity of new Set([...old.keys(), ...wanted.keys()])) {
    const row = wanted.get(identity);
    if (same(row, old.get(identity)) || same(row, merged.get(identity))) {
      continue;
    }
    if (!same(merged.get(identity), old.get(identity))) {
      clash = true;
    } else if (row) {
      merged.set(identity, row);
    } else {
      merged.delete(identity);
    }
  }
  return { rows: [...merged.values()], clash };
}

function byIdentity(rows: Row[]): Map<string, Row> {
  return new Map(identitiesOf(rows).map((identity, index) => [identity, rows[index] as Row]));
}
