import { describe } from "../core/describe";
import type { Part } from "../core/types";

/** A row that a script gave. `isBare` marks a query field that has no `=`. */
export interface Given extends Part {
  isBare?: boolean;
}

/** Reads the `Name: value` lines of headers. */
export function headerLines(text: string): Part[] {
  return text
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => {
      const { name, value } = pair(line, ":");
      return { name: name.trim(), value: value.trim(), enabled: true };
    });
}

/** Reads `a=1&b=2`, and decodes nothing. */
export function queryFields(text: string): Given[] {
  return text === "" ? [] : text.split("&").map((field) => ({ ...pair(field, "="), isBare: !field.includes("=") }));
}

/** The rows for what a script gives: an item, a list of items, an object of names and values, or a text. */
export function toRows(given: unknown, parse: (text: string) => Part[]): Part[] {
  if (given === undefined || given === null) {
    return [];
  } else if (typeof given === "string") {
    return parse(given);
  } else if (typeof given !== "object") {
    throw new TypeError(`Expected {key, value}, and got ${describe(given)}.`);
  } else if (Symbol.iterator in given) {
    return [...(given as Iterable<unknown>)].flatMap((item) => toRows(item, parse));
  } else if (
    ("key" in given && (Object.keys(given).length === 1 || "value" in given || "src" in given)) ||
    ("name" in given && "value" in given)
  ) {
    return [toRow(given, parse)];
  }
  return Object.entries(given).map(([key, value]) => toRow({ key, value }, parse));
}

export function pair(text: string, separator: string): Part {
  const [name = "", ...rest] = text.split(separator);
  return { name, value: rest.join(separator), enabled: true };
}

/** A text that is not well encoded stays as it is. */
function decodeForm(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll("+", " "));
  } catch {
    return text;
  }
}

export function formFields(text: string): Part[] {
  return queryFields(text).map((row) => ({ enabled: true, name: decodeForm(row.name), value: decodeForm(row.value) }));
}

function toRow(item: Record<string, unknown>, parse: unknown): Given {
  if (item.type === "file") {
    throw new TypeError("A script can't add a file. Attach it in a request's Body tab.");
  }
  const row = { name: String(item.key ?? item.name), value: String(item.value ?? ""), enabled: !item.disabled };
  if (parse === queryFields) {
    return { ...row, isBare: item.value === null };
  }
  return typeof item.contentType === "string" ? { ...row, contentType: item.contentType } : row;
}
