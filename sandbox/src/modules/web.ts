// The web platform's encodings and random numbers.
import { fromBinary, toBinary } from "../core/binary";
import { askText } from "../core/host";

function btoa(text: unknown): string {
  if (/[^\0-\xff]/.test(String(text))) {
    throw new Error("btoa takes only Latin-1 text. Use ad.base64.encode for any other.");
  }
  return askText("toBase64", String(text));
}

function atob(text: unknown): string {
  return askText("fromBase64", String(text));
}

class TextEncoder {
  readonly encoding = "utf-8";

  encode(text: unknown = ""): Uint8Array {
    return fromBinary(toBinary(String(text)));
  }
}

class TextDecoder {
  readonly encoding: string;

  constructor(encoding = "utf-8") {
    this.encoding = String(encoding).toLowerCase();
  }

  decode(bytes: unknown = []): string {
    return askText("decode", `${this.encoding}\n${toBinary(bytes)}`).replace(/^\uFEFF/, "");
  }
}

const crypto = {
  randomUUID: () => askText("uuid"),
  getRandomValues<T extends ArrayBufferView>(array: T): T {
    const random = fromBinary(askText("random", String(array.byteLength)));
    new Uint8Array(array.buffer, array.byteOffset, array.byteLength).set(random);
    return array;
  },
};

export default { atob, btoa, crypto, TextDecoder, TextEncoder };
