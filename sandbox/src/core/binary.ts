// Bytes cross to the server as "binary" texts, which have one character for each byte.

import { askBuffer } from "./host";

/** How many bytes fit into one call's arguments with ease. */
const CHUNK = 8192;

export function fromBinary(binary: string): Uint8Array {
  // A copy, so that the script holds nothing of Java's.
  return new Uint8Array(new Uint8Array(askBuffer(binary)));
}

/** A text's UTF-8, or the bytes of an array, a typed array or a buffer. */
export function toBinary(data: unknown): string {
  if (ArrayBuffer.isView(data)) {
    const chunks: string[] = [];
    for (let start = 0; start < data.byteLength; start += CHUNK) {
      const bytes = new Uint8Array(data.buffer, data.byteOffset + start, Math.min(CHUNK, data.byteLength - start));
      chunks.push(Reflect.apply(String.fromCharCode, null, bytes));
    }
    return chunks.join("");
  } else if (data instanceof ArrayBuffer) {
    return toBinary(new Uint8Array(data));
  } else if (Array.isArray(data)) {
    const bytes = new Uint8Array(data.length);
    bytes.set(data);
    return toBinary(bytes);
  } else if (typeof data !== "string" && typeof data !== "number") {
    throw new TypeError(`Expected a text or bytes, and got ${data === null ? "null" : typeof data}.`);
  }
  return unescape(encodeURIComponent(String(data).toWellFormed()));
}
