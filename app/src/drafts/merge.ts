import { isRows, mergeRows } from "./mergeRows";
import { same } from "./same";

interface Merged<T> {
  value: T;
  /** The fields that both sides changed, each in its own way. `value` has my side of them. */
  conflicts: (keyof T)[];
}

/** Joins two edits of `base`, field by field, and in a list of rows row by row. */
export function merge<T extends object>(base: T, mine: T, theirs: T): Merged<T> {
  const value = { ...theirs };
  const conflicts: (keyof T)[] = [];
  for (const field of Object.keys(mine) as (keyof T)[]) {
    const merged = mergeField(base[field], mine[field], theirs[field]);
    value[field] = merged.value;
    if (merged.clash) {
      conflicts.push(field);
    }
  }
  return { value, conflicts };
}

/** Where the two clash, the value has my side. */
export function mergeField<V>(base: V, mine: V, theirs: V): { value: V; clash: boolean } {
  if (same(mine, theirs) || same(theirs, base)) {
    return { value: mine, clash: false };
  }
  if (same(mine, base)) {
    return { value: theirs, clash: false };
  }
  if (isRows(base) && isRows(mine) && isRows(theirs)) {
    const { rows, clash } = mergeRows(base, mine, theirs);
    return { value: rows as V, clash };
  }
  return { value: mine, clash: true };
}
