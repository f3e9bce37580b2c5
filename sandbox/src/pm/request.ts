import { once } from "../core/lazy";
import type { Sandbox } from "../core/sandbox";
import type { Request } from "../core/types";
import type { PmBody } from "./body";
import { expectLazily } from "./expect";
import { guard, missing } from "./guard";
import { headerLines } from "./items";
import { IS_REQUEST } from "./message";
import { rowList } from "./rowList";
import { fill } from "./scopes";
import type { PmUrl } from "./url";

export type PmRequest = ReturnType<typeof createRequest>;

/** `pm.request`. After the send it is a copy of what was sent, and edits to it go nowhere. */
export function createRequest(sandbox: Sandbox) {
  const request = current(sandbox);
  const url = once(() => sandbox.make<PmUrl>("pm-url", request));
  const body = once(() => sandbox.make<PmBody>("pm-body", request));
  const headers = rowList(sandbox, {
    path: "pm.request.headers",
    rows: () => request.headers,
    parse: headerLines,
    text: () =>
      request.headers
        .filter((row) => row.enabled)
        .map((row) => `${row.name}: ${row.value}\n`)
        .join(""),
    ignoresCase: true,
  });
  const addItem = headers.add;
  // Postman also takes a header's value and then its name.
  headers.add = (given: unknown, key?: unknown) =>
    addItem(typeof given === "string" && typeof key === "string" ? { key, value: given } : given);
  const members = {
    [IS_REQUEST]: true,
    id: request.id,
    name: request.name,
    get method() {
      return request.method;
    },
    set method(method) {
      request.method = String(method).toUpperCase();
    },
    get url(): PmUrl {
      return url();
    },
    set url(given: unknown) {
      url().update(given);
    },
    get headers(): typeof headers {
      return headers;
    },
    set headers(given: unknown) {
      headers.repopulate(given);
    },
    get body(): PmBody {
      return body();
    },
    set body(given: unknown) {
      body().update(given);
    },
    addHeader: headers.add,
    upsertHeader: headers.upsert,
    removeHeader: headers.remove,
    forEachHeader: headers.each,
    getHeaders: (options?: { enabled?: boolean; ignoreCase?: boolean }) =>
      headers.toObject(options?.enabled, !options?.ignoreCase),
    addQueryParams: (given: unknown) => url().addQueryParams(given),
    removeQueryParams: (given: unknown) => url().removeQueryParams(given),
    update(given: Record<string, unknown>): void {
      const { url, method, header: headers, body } = given;
      const fields = Object.entries({ url, method, headers, body });
      Object.assign(members, Object.fromEntries(fields.filter(([, value]) => value !== undefined)));
    },
    toJSON: () => ({ url: url().toString(), method: request.method, header: headers.toJSON(), body: body().toJSON() }),
  };
  const guarded: typeof members = guard(sandbox, "pm.request", members);
  Object.defineProperties(members, {
    to: { get: () => expectLazily(sandbox, guarded).to },
    auth: {
      get: () => missing(sandbox, "pm.request.auth"),
      set() {
        throw new Error("pm.request.auth is not supported. Use a variable in the Auth tab, and set that.");
      },
    },
  });
  return guarded;
}

function current({ request, response }: Sandbox): Request {
  const written = request.get();
  if (!response) {
    return written;
  }
  return {
    ...written,
    ...response.sent,
    headers: response.sent.headers.map((row) => ({ ...row })),
    params: [],
    pathParams: written.pathParams.map((row) => ({ ...row, value: fill(row.value) })),
  };
}
