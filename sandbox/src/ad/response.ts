import { fromBinary } from "../core/binary";
import { log } from "../core/console";
import { askText } from "../core/host";
import { once } from "../core/lazy";
import { headerObject } from "../core/rows";
import type { Sandbox } from "../core/sandbox";

/** Read-only. Before the send, each member gives undefined. */
export function createResponse({ response, responseText }: Sandbox): object {
  if (!response) {
    return Object.freeze({ getHeader: () => undefined, json: () => undefined });
  }
  const headers = once(() => Object.freeze(headerObject(response.headers)));
  const formattedBody = once(() => askText("formatJson", responseText()));
  const bodyBytes = once(() => Array.prototype.slice.call(fromBinary(askText("responseBytes"))));
  return Object.freeze({
    status: response.status,
    time: response.timeMs,
    get headers() {
      return headers();
    },
    get requestHeaders() {
      return Object.freeze(headerObject(response.sent.headers));
    },
    get body() {
      return responseText();
    },
    get formattedBody() {
      return formattedBody();
    },
    get bodyBytes() {
      return bodyBytes();
    },
    getHeader(name: unknown): string | undefined {
      const key = String(name).toLowerCase();
      return Object.hasOwn(headers(), key) ? headers()[key] : undefined;
    },
    json(): unknown {
      if (responseText().trim() === "") {
        return undefined;
      }
      try {
        return JSON.parse(responseText());
      } catch (error) {
        log("error", "ad.response.json(): the body is not JSON.", error);
        return undefined;
      }
    },
  });
}
