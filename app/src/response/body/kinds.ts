import type { ApiResponse } from "../../api/types";
import { looksLikeJson } from "../../base/prettyJson";

export type Language = "json" | "xml" | "html" | "text";
export type StreamFormat = "sse" | "ndjson";

/** In lower case and without parameters; empty if the response names none. */
export function mediaTypeOf({ headers }: ApiResponse): string {
  const value = headers.find(({ name }) => name.toLowerCase() === "content-type")?.value ?? "";
  return value.replace(/;.*/, "").trim().toLowerCase();
}

export function streamFormatOf(mediaType: string): StreamFormat | null {
  if (mediaType === "text/event-stream") {
    return "sse";
  }
  return /^application\/((x-)?(ndjson|jsonl|jsonlines)|stream\+json)$/.test(mediaType) ? "ndjson" : null;
}

/** Servers often mislabel a body, so its start counts for more than its type. */
export function languageOf(response: ApiResponse): Language {
  const type = mediaTypeOf(response);
  const start = response.body.slice(0, 1000);
  if (looksLikeJson(start)) {
    return "json";
  }
  if (/html/.test(type) || /^\s*<(!doctype html|html)/i.test(start)) {
    return "html";
  }
  if (/[/+]xml$/.test(type) || /^\s*<\?xml/.test(start)) {
    return "xml";
  }
  return /[/+]json$/.test(type) ? "json" : "text";
}

/** By the media type, or else by the first bytes of PNG, JPEG, GIF or WebP. */
export function isImage(response: ApiResponse, start: Uint8Array): boolean {
  const signature = String.fromCharCode(...start.subarray(0, 12));
  return mediaTypeOf(response).startsWith("image/") || /^(\x89PNG|\xff\xd8\xff|GIF8|RIFF.{4}WEBP)/s.test(signature);
}
