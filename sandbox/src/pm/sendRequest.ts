import { toBinary } from "../core/binary";
import { ask } from "../core/host";
import type { Sandbox } from "../core/sandbox";
import type { ResponseHead } from "../core/types";
import { urlText } from "./address";
import { addMediaType, toBody } from "./bodies";
import { headerLines, toRows } from "./items";
import { createResponse } from "./response";

type Fields = Record<string, unknown>;

/** Sends once the running code is through. Without a callback, it gives a promise. */
export function sendRequest(sandbox: Sandbox, given: unknown, callback: unknown): Promise<unknown> | undefined {
  const request = toRequest(given);
  // Made here, where the stack still has the script's line.
  const failure = new Error();
  const send = (done: (error: Error | null, response?: unknown) => void) =>
    sandbox.loop.defer(() => {
      let fetched: { head: ResponseHead; text: string };
      try {
        fetched = ask("send", request);
      } catch (error) {
        failure.message = `pm.sendRequest failed: ${(error as Error).message}`;
        done(failure);
        return;
      }
      const { head, text } = fetched;
      done(
        null,
        createResponse(
          sandbox,
          "response",
          head,
          () => text,
          () => toBinary(text),
        ),
      );
    });
  if (typeof callback === "function") {
    send((error, response) => callback(error, response));
    return undefined;
  }
  return new Promise((resolve, reject) => send((error, response) => (error ? reject(error) : resolve(response))));
}

function toRequest(given: unknown): object {
  const isRequest = typeof given === "object" && given !== null && "url" in given;
  // A copy, so that members that pm.request lacks can be asked for.
  const fields: Fields = isRequest ? { ...given } : { url: given };
  const headers = toRows(fields.header ?? fields.headers, headerLines);
  addMediaType(headers, fields.body);
  return {
    method: String(fields.method ?? "GET").toUpperCase(),
    url: urlText(fields.url),
    headers,
    body: toBody(fields.body),
    auth: toAuth(Object(fields.auth)),
  };
}

function toAuth(auth: Fields): object {
  const type = String(auth.type ?? "noauth");
  const given = auth[type];
  const values: Fields = Array.isArray(given)
    ? Object.fromEntries(given.map(({ key, value }) => [key, value]))
    : Object(given);
  const text = (name: string) => String(values[name] ?? "");
  switch (type) {
    case "noauth":
      return { type: "none" };
    case "bearer":
      return { type, token: text("token") };
    case "basic":
    case "digest":
      return { type, username: text("username"), password: text("password") };
    case "apikey":
      return {
        type: "apiKey",
        name: text("key"),
        value: text("value"),
        in: values.in === "query" ? "query" : "header",
      };
    default:
      throw new TypeError(
        `The auth "${type}" is not supported in pm.sendRequest. Use basic, bearer, digest or apikey.`,
      );
  }
}
