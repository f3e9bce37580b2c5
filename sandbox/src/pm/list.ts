export interface Item {
  key: string;
  value: unknown;
  disabled?: boolean;
}

type Visit<T> = (item: Item, index: number) => T;

export function sameKey(one: unknown, other: unknown, ignoresCase: boolean): boolean {
  return ignoresCase ? String(one).toLowerCase() === String(other).toLowerCase() : String(one) === String(other);
}

/** The reading half of Postman's lists of headers, parameters and cookies. Where a key repeats, the last counts. */
export function readableList(all: () => Item[], ignoresCase: boolean) {
  const named = (key: unknown) => all().filter((item) => sameKey(item.key, key, ignoresCase));
  const one = (key: unknown) => named(key).findLast((item) => !item.disabled) ?? named(key).at(-1);
  const each = (visit: Visit<void>) => all().forEach(visit);
  return {
    all,
    one,
    each,
    forEach: each,
    get: (key: unknown) => one(key)?.value,
    has: (key: unknown, value?: unknown) =>
      named(keyOf(key)).some((item) => value === undefined || item.value === value),
    idx: (index: number) => all()[index],
    indexOf: (key: unknown) => all().findIndex((item) => sameKey(item.key, keyOf(key), ignoresCase)),
    count: () => all().length,
    map: (visit: Visit<unknown>) => all().map(visit),
    filter: (rule: unknown) => all().filter(matcher(rule)),
    find: (rule: unknown) => all().find(matcher(rule)),
    reduce: (add: (sum: unknown, item: Item) => unknown, start: unknown) => all().reduce(add, start),
    toObject(excludesDisabled = false, keepsCase = false): Record<string, unknown> {
      const items = all().filter((item) => !(excludesDisabled && item.disabled));
      const groups = Map.groupBy(items, ({ key }) => (ignoresCase && !keepsCase ? key.toLowerCase() : key));
      return Object.fromEntries(
        [...groups].map(([key, group]) => [key, group.length > 1 ? group.map((item) => item.value) : group[0]?.value]),
      );
    },
    toJSON: () => all().map((item) => ({ ...item, disabled: item.disabled || undefined })),
    [Symbol.iterator]: () => all()[Symbol.iterator](),
    get members() {
      return all();
    },
  };
}

export function keyOf(given: unknown): unknown {
  return typeof given === "object" && given !== null ? Reflect.get(given, "key") : given;
}

/** A rule is a function, or an object whose fields have to match. */
function matcher(rule: unknown): Visit<unknown> {
  if (typeof rule === "function") {
    return rule as Visit<unknown>;
  }
  return (item) => Object.entries(rule ?? {}).every(([field, value]) => Reflect.get(item, field) === value);
}
