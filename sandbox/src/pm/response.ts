import { fromBinary } from "../core/binary";
import { once } from "../core/lazy";
import type { Sandbox } from "../core/sandbox";
import type { ResponseHead } from "../core/types";
import { expectLazily } from "./expect";
import { guard } from "./guard";
import { readableList } from "./list";
import { IS_RESPONSE } from "./message";
import { usualReason } from "./reasons";

interface Buffers {
  Buffer: { from(bytes: ArrayBufferLike): Uint8Array };
}

/** `binary` gives the body's bytes, one a character. */
export function createResponse(
  sandbox: Sandbox,
  path: string,
  head: ResponseHead,
  text: () => string,
  binary: () => string,
) {
  const status = head.statusText || usualReason(head.status);
  const headerText = () => head.headers.map(({ name, value }) => `${name}: ${value}\r\n`).join("");
  const headers = once(() => {
    const items = head.headers.map(({ name, value }) => ({ key: name, value }));
    return guard(
      sandbox,
      `${path}.headers`,
      Object.assign(
        readableList(() => [...items], true),
        { toString: headerText },
      ),
    );
  });
  const members = {
    [IS_RESPONSE]: true,
    code: head.status,
    status,
    responseTime: Math.round(head.timeMs),
    responseSize: head.size,
    text,
    reason: () => status,
    json: (reviver?: (key: string, value: unknown) => unknown) => parse(text(), reviver),
    contentInfo() {
      const contentType = String(headers().get("Content-Type") ?? "");
      const charset = /charset="?([\w-]+)/i.exec(contentType)?.[1] ?? "utf8";
      return { contentType: contentType.split(";")[0]?.trim(), charset };
    },
    size() {
      const header = `HTTP/1.1 ${head.status} ${status}\r\n${headerText()}\r\n`.length;
      return { body: head.size, header, total: head.size + header };
    },
    toJSON: () => ({ code: head.status, status, header: headers(), body: text() }),
    get headers() {
      return headers();
    },
    get cookies() {
      return sandbox.make("pm-cookies", `${path}.cookies`, head.headers);
    },
    get stream() {
      return sandbox.load<Buffers>("buffer").Buffer.from(fromBinary(binary()).buffer);
    },
  };
  const response: typeof members = guard(sandbox, path, members);
  // Not enumerable, so that printing a response starts no assertion.
  Object.defineProperty(members, "to", { get: () => expectLazily(sandbox, response).to });
  return response;
}

function parse(text: string, reviver?: (key: string, value: unknown) => unknown): unknown {
  try {
    return JSON.parse(text.startsWith("\uFEFF") ? text.slice(1) : text, reviver);
  } catch (error) {
    const cause = text.trim() === "" ? "it is empty" : (error as Error).message.split("\n")[0];
    throw Object.assign(new SyntaxError(`The response's body is not JSON: ${cause}`), { name: "JSONError" });
  }
}
