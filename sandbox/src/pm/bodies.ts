import { isHeader } from "../core/rows";
import type { Body, Row } from "../core/types";
import { formFields, toRows } from "./items";

const MEDIA_TYPES: Record<string, string> = {
  json: "application/json",
  xml: "application/xml",
  html: "text/html",
  javascript: "application/javascript",
  text: "text/plain",
};

/** A body as Postman's scripts write it. */
interface Written {
  mode?: string;
  disabled?: boolean;
  raw?: unknown;
  urlencoded?: unknown;
  formdata?: unknown;
  graphql?: { query?: unknown; variables?: unknown; operationName?: unknown };
  options?: { raw?: { language?: string } };
}

export function toBody(given: unknown): Body {
  const written = plain(given);
  switch (written.disabled ? undefined : written.mode) {
    case undefined:
    case "none":
      return { type: "none" };
    case "raw":
      return { type: "text", text: asText(written.raw) };
    case "urlencoded":
      return { type: "form", fields: toRows(written.urlencoded, formFields) };
    case "formdata":
      return { type: "multipart", parts: toRows(written.formdata, formFields) };
    case "graphql": {
      const { query, variables, operationName } = written.graphql ?? {};
      return {
        type: "graphql",
        query: asText(query),
        variables: asText(variables),
        operationName: asText(operationName),
      };
    }
    default:
      throw new TypeError(
        `The body mode "${written.mode}" is not supported. Use raw, urlencoded, formdata or graphql.`,
      );
  }
}

/** Adds the Content-Type of a raw body's language, unless the headers have one. */
export function addMediaType(headers: Row[], given: unknown): void {
  const { mode, options } = plain(given);
  const value = mode === "raw" ? MEDIA_TYPES[options?.raw?.language ?? ""] : undefined;
  if (value && !headers.some((row) => row.enabled && isHeader(row, "Content-Type"))) {
    headers.push({ name: "Content-Type", value, enabled: true });
  }
}

export function asText(value: unknown): string {
  return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
}

function plain(given: unknown): Written {
  if (typeof given === "string") {
    return { mode: "raw", raw: given };
  }
  const written: Written & { toJSON?: () => Written } = given ?? {};
  const data = written.toJSON?.() ?? written;
  if (data.mode === undefined && Object.keys(data).length > 0) {
    throw new TypeError('A body needs a mode, as in { mode: "raw", raw: JSON.stringify(data) }.');
  }
  return data;
}
