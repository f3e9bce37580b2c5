/** A function that makes its value at the first call. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** A property that is made when it is first read, and can be assigned as any other. */
export function defineLazy(owner: object, name: string, make: () => unknown): void {
  const settle = (value: unknown) => {
    Object.defineProperty(owner, name, { value, writable: true, configurable: true });
    return value;
  };
  Object.defineProperty(owner, name, { configurable: true, get: () => settle(make()), set: settle });
}
