import type { Row } from "../api/types";
import { looksLikeJson } from "../base/prettyJson";

/** By the text's look, else by the Content-Type header. */
export function languageOf(text: string, headers: Row[]): "json" | "xml" | "graphql" | "text" {
  const type = headers.findLast(({ name, enabled }) => enabled && name.toLowerCase() === "content-type")?.value ?? "";
  if (/graphql(?!.*json)/i.test(type)) {
    return "graphql";
  }
  if (/^\s*</.test(text)) {
    return "xml";
  }
  return looksLikeJson(text) || /json/i.test(type) ? "json" : "text";
}
