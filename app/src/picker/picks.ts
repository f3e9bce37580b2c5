/** The keys of the picked operations. */
export type Picks = ReadonlySet<string>;

export function countPicked(picks: Picks, keys: string[]): number {
  return keys.filter((key) => picks.has(key)).length;
}

export function checkedState(picks: Picks, keys: string[]): boolean | "mixed" {
  const count = countPicked(picks, keys);
  return count > 0 && (count === keys.length || "mixed");
}

export function withPicked(picks: Picks, keys: string[], picked: boolean): Picks {
  const next = new Set(picks);
  for (const key of keys) {
    if (picked) {
      next.add(key);
    } else {
      next.delete(key);
    }
  }
  return next;
}
