// Rows as lines of `name: value`, with `#` before one that is switched off. A name or value that a line can't carry
// as it is stands in JSON's quotes, so that nothing is lost on the way there and back.

import type { Row } from "../api/types";

const LINE = /^(#\s*)?("(?:[^"\\]|\\.)*"(?=\s*(?::|$))|[^:]*)\s*:?(.*)$/s;

export function textOfRows(rows: Row[]): string {
  return rows
    .map(({ name, value, enabled }) => {
      const shownName = nameNeedsQuotes(name) ? JSON.stringify(name) : name;
      const shownValue = needsQuotes(value) ? JSON.stringify(value) : value;
      return `${enabled ? "" : "# "}${shownName}: ${shownValue}`;
    })
    .join("\n");
}

export function rowsOfText(text: string): Row[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "")
    .map((line) => {
      const [, mark, name = "", value = ""] = LINE.exec(line) ?? [];
      return {
        name: unquoted(name.trim(), nameNeedsQuotes),
        value: unquoted(value.trim()),
        enabled: mark === undefined,
      };
    });
}

function nameNeedsQuotes(name: string): boolean {
  return /^[#"]|:/.test(name) || needsQuotes(name);
}

function needsQuotes(text: string): boolean {
  return text !== text.trim() || /[\r\n]/.test(text) || unquoted(text) !== text;
}

/** Quotes that aren't needed are part of the text, as in an ETag. */
function unquoted(text: string, areNeeded = needsQuotes): string {
  try {
    const inner: unknown = text.startsWith('"') ? JSON.parse(text) : null;
    return typeof inner === "string" && areNeeded(inner) ? inner : text;
  } catch {
    return text;
  }
}
