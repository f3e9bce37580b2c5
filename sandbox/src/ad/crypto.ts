import { fromBinary, toBinary } from "../core/binary";
import { askText } from "../core/host";

export const crypto = {
  hash: (algorithm: unknown, data: unknown, encoding: unknown = "hex") =>
    encoded(askText("hash", `${algorithm}\n${toBinary(data)}`), encoding),
  hmac: (algorithm: unknown, key: unknown, data: unknown, encoding: unknown = "hex") =>
    encoded(askText("hmac", `${algorithm}\n${askText("toBase64", toBinary(key))}\n${toBinary(data)}`), encoding),
  uuid: () => askText("uuid"),
};

export const base64 = {
  encode: (data: unknown) => askText("toBase64", toBinary(data)),
  decode: (text: unknown) => askText("decode", `utf-8\n${askText("fromBase64", String(text))}`),
};

function encoded(binary: string, encoding: unknown): string | Uint8Array {
  switch (encoding) {
    case "hex":
      return [...fromBinary(binary)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
    case "base64":
      return askText("toBase64", binary);
    case "base64url":
      return askText("toBase64", binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
    case "bytes":
      return fromBinary(binary);
    default:
      throw new TypeError(`There is no encoding "${encoding}". Use hex, base64, base64url or bytes.`);
  }
}
