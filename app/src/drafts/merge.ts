export interface Merged<T> {
  value: T;
  /** The fields that both sides changed, each in its own way. `value` has my side of them. */
  conflicts: (keyof T)[];
}

/** Joins two edits of `base`, field by field. */
export function merge<T extends object>(base: T, mine: T, theirs: T): Merged<T> {
  const value = { ...theirs };
  const conflicts: (keyof T)[] = [];
  for (const field of Object.keys(mine) as (keyof T)[]) {
    if (same(mine[field], base[field]) || same(mine[field], theirs[field])) {
      continue;
    }
    value[field] = mine[field];
    if (!same(theirs[field], base[field])) {
      conflicts.push(field);
    }
  }
  return { value, conflicts };
}

/** Deep equality of JSON values, whatever the order of their keys. */
export function same(left: unknown, right: unknown): boolean {
  if (left === right) {
    return true;
  }
  if (!isContainer(left) || !isContainer(right)) {
    return false;
  }
  const keys = Object.keys(left);
  return keys.length === Object.keys(right).length && keys.every((key) => same(left[key], right[key]));
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
