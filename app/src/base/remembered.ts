import { readStored, writeStored } from "./storage";
import { Store } from "./store";

/** A store that this browser keeps. What is stored is ignored unless it has the shape of `initial`. */
export function remembered<T>(key: string, initial: T): Store<T> {
  const store = new Store(read(key, initial));
  store.subscribe(() => writeStored(key, JSON.stringify(store.get())));
  return store;
}

function read<T>(key: string, initial: T): T {
  try {
    const stored: unknown = JSON.parse(readStored(key) ?? "null");
    return isLike(stored, initial) ? (stored as T) : initial;
  } catch {
    return initial;
  }
}

function isLike(value: unknown, model: unknown): boolean {
  if (value === null || typeof value !== typeof model) {
    return false;
  }
  const fields = typeof model === "object" ? Object.entries(model ?? {}) : [];
  return fields.every(([name, field]) => isLike((value as Record<string, unknown>)[name], field));
}
