// Bytes cross to the server as "binary" texts, which have one character for each byte.

export function fromBinary(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) {
    bytes[index] = binary.charCodeAt(index);
  }
  return bytes;
}

/** A text's UTF-8, or the bytes of an array, a typed array or a buffer. */
export function toBinary(data: unknown): string {
  if (ArrayBuffer.isView(data)) {
    return toBinary([...new Uint8Array(data.buffer, data.byteOffset, data.byteLength)]);
  } else if (data instanceof ArrayBuffer) {
    return toBinary(new Uint8Array(data));
  } else if (Array.isArray(data)) {
    return data.map((byte) => String.fromCharCode(byte & 255)).join("");
  } else if (typeof data !== "string" && typeof data !== "number") {
    throw new TypeError(`Expected a text or bytes, and got ${data === null ? "null" : typeof data}.`);
  }
  return unescape(encodeURIComponent(String(data).toWellFormed()));
}
