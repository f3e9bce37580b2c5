/** A value as one text for people: text as it is, data as JSON, and what JSON can't hold by its kind. */
export function describe(value: unknown): string {
  if (typeof value === "function") {
    return `[function ${value.name || "anonymous"}]`;
  } else if (typeof value !== "object" || value === null || value instanceof Error || value instanceof RegExp) {
    return String(value);
  }
  try {
    return JSON.stringify(value, readable());
  } catch {
    return Object.prototype.toString.call(value);
  }
}

/** The places in the user's script that an error passed through, innermost first. */
export function framesOf(error: unknown): { line: number; text: string }[] {
  const stack = error instanceof Error ? String(error.stack) : "";
  return [...stack.matchAll(/^\s+at (?:(.+) \()?script:(\d+):\d+\)?$/gm)].map(([, name, line]) => ({
    line: Number(line),
    text: name && name !== "<js>" ? `at ${name} (line ${line})` : `at line ${line}`,
  }));
}

function readable(): (this: unknown, key: string, value: unknown) => unknown {
  const ancestors: { original: unknown; shown: unknown }[] = [];
  return function (this: unknown, _key, value) {
    if (typeof value === "bigint" || typeof value === "symbol" || typeof value === "function") {
      return describe(value);
    } else if (typeof value !== "object" || value === null) {
      return value;
    } else if (value instanceof Error || value instanceof RegExp) {
      return String(value);
    }
    while (ancestors.length > 0 && ancestors.at(-1)?.shown !== this) {
      ancestors.pop();
    }
    if (ancestors.some((ancestor) => ancestor.original === value)) {
      return "[circular]";
    }
    const isListed = value instanceof Map || value instanceof Set || value instanceof Uint8Array;
    const shown = isListed ? [...value] : value;
    ancestors.push({ original: value, shown });
    return shown;
  };
}
