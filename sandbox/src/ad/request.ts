import type { EditedRequest } from "../core/request";
import { isHeader, removeRows } from "../core/rows";
import type { Row } from "../core/types";
import { rawRequest } from "./rawRequest";

export function createRequest(edited: EditedRequest): object {
  const raw = rawRequest(edited);
  const defaultType = (value: unknown) => {
    if (!raw.headers.some((row) => isHeader(row, "Content-Type"))) {
      raw.headers.push({ name: "Content-Type", value: String(value), enabled: true });
    }
  };
  const text = (field: "url" | "method") => ({
    get: () => raw[field],
    set(value: unknown): void {
      if (typeof value !== "string" && !(value instanceof Object)) {
        throw new TypeError(`ad.request.${field}.set takes a text, and got ${value}.`);
      }
      raw[field] = String(value);
    },
  });
  return {
    headers: rowList(() => raw.headers),
    params: rowList(() => raw.params),
    url: text("url"),
    method: text("method"),
    body: {
      get: () => raw.body,
      set(value: unknown, contentType?: unknown): void {
        const isJson = typeof value === "object" && value !== null;
        raw.body = isJson ? JSON.stringify(value) : String(value ?? "");
        defaultType(contentType || (isJson ? "application/json" : "text/plain"));
      },
    },
    query: {
      get: () => raw.query ?? "",
      set(query: unknown): void {
        raw.query = String(query);
        defaultType("application/json");
      },
      clear(): void {
        raw.query = null;
      },
    },
  };
}

/** Names are case-sensitive, as in API Dash. */
function rowList(rows: () => Row[]): object {
  const find = (name: unknown) => rows().find((row) => row.name === String(name));
  return {
    get: (name: unknown) => find(name)?.value,
    has: (name: unknown) => find(name) !== undefined,
    set(name: unknown, value: unknown): void {
      const row = { name: String(name), value: String(value), enabled: true };
      const existing = find(name);
      if (existing) {
        Object.assign(existing, row);
      } else {
        rows().push(row);
      }
    },
    remove: (name: unknown) => removeRows(rows(), (row) => row.name === String(name)),
    clear: () => removeRows(rows(), () => true),
  };
}
