/** As the server reads one: the innermost braces, around no quote or line break. */
export const REFERENCE = /\{\{([^{}"\n]{1,256})\}\}/g;

export interface Reference {
  name: string;
  /** Around the braces. */
  from: number;
  to: number;
}

export function referencesIn(text: string): Reference[] {
  return Array.from(text.matchAll(REFERENCE), ({ 0: whole, 1: name = "", index }) => ({
    name: name.trim(),
    from: index,
    to: index + whole.length,
  })).filter(({ name }) => name !== "");
}

/** The reference that the caret is inside. Just before or after its braces is outside. */
export function referenceAt(text: string, caret: number): Reference | undefined {
  return referencesIn(text).find(({ from, to }) => from < caret && caret < to);
}

/** Whether the text only names variables, and so gives no secret away. */
export function isOnlyReferences(text: string): boolean {
  return text !== "" && text.replace(REFERENCE, "") === "";
}

/**
 * The name that is being typed at the caret. `from` and `to` span what a whole name with its closing braces replaces.
 */
export function openReferenceAt(text: string, caret: number): { typed: string; from: number; to: number } | undefined {
  const typed = /\{\{([^{}"\n]*)$/.exec(text.slice(Math.max(0, caret - 258), caret))?.[1];
  if (typed === undefined) {
    return undefined;
  }
  const rest = /^[\w$.-]*\}\}/.exec(text.slice(caret, caret + 258))?.[0] ?? "";
  return { typed, from: caret - typed.length, to: caret + rest.length };
}
