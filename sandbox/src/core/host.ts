/** The one way out of the sandbox. It throws an Error if the call is refused. */
declare const host: (name: string, argument: string) => unknown;

export function askText(name: string, argument = ""): string {
  return host(name, argument) as string;
}

/** The bytes of a text that has one character for each. */
export function askBuffer(binary: string): ArrayBuffer {
  // GraalJS takes a Java buffer where the standard has a length.
  return new ArrayBuffer(host("buffer", binary) as number);
}

/** A call whose argument and answer are JSON. */
export function ask<T>(name: string, argument: unknown = null): T {
  return JSON.parse(askText(name, JSON.stringify(argument))) as T;
}

/** A call that waits for no answer. */
export function tell(name: "log" | "test" | "setVariable" | "edited" | "abandoned", argument: unknown): void {
  host(name, JSON.stringify(argument));
}

/** Runs a file of src/modules and gives its default export; undefined if there is no such file. */
export function runModule(name: string): unknown {
  const run = host("module", name) as ((module: object, way: typeof host) => void) | null;
  const module: { exports: { default?: unknown } } = { exports: {} };
  run?.(module, host);
  return module.exports.default;
}
