import { ask } from "../core/host";
import type { Sandbox } from "../core/sandbox";
import { guard } from "./guard";
import { readableList } from "./list";

interface Stored {
  name: string;
  value: string;
  expiresAtMs: number | null;
}

type Action = "own" | "list" | "set" | "unset" | "clear";

/** `pm.cookies` in a run: the jar's cookies for this request's URL, and the jar itself. */
export function createRunCookies(sandbox: Sandbox): object {
  const list = readableList(() => call("own"), false);
  return guard(sandbox, "pm.cookies", Object.assign(list, { jar: () => createJar(sandbox) }));
}

function createJar(sandbox: Sandbox): object {
  /** The work is done at once, and a callback hears of it once the running code is through. */
  function answer(values: unknown[], work: () => unknown): Promise<unknown> | undefined {
    const outcome = new Promise((resolve) => resolve(work()));
    const callback = values.find((value) => typeof value === "function");
    if (!callback) {
      return outcome;
    }
    outcome.then(
      (result) => callback(null, result),
      (error) => callback(error),
    );
    return undefined;
  }
  return guard(sandbox, "pm.cookies.jar()", {
    get: (url: unknown, name: unknown, ...rest: unknown[]) =>
      answer(rest, () => call("list", url).find((cookie) => cookie.name === name)?.value),
    getAll: (url: unknown, ...rest: unknown[]) =>
      answer(rest, () => {
        const cookies = call("list", url);
        const { get, has, one, all, each, count, toObject } = readableList(() => [...cookies], false);
        return Object.assign(cookies, { get, has, one, all, each, count, toObject });
      }),
    set: (url: unknown, cookie: unknown, ...rest: unknown[]) =>
      answer(rest, () => {
        const [stored] = call("set", url, header(cookie, rest[0]));
        if (!stored) {
          throw new Error("The cookie was not set. Give it a name, and no domain other than the URL's.");
        }
        return stored;
      }),
    unset: (url: unknown, name: unknown, ...rest: unknown[]) =>
      answer(rest, () => void call("unset", url, String(name))),
    clear: (url: unknown, ...rest: unknown[]) => answer(rest, () => void call("clear", url)),
  });
}

function call(action: Action, url: unknown = "", text = "") {
  return ask<Stored[]>("cookies", { action, url: String(url), text }).map(({ expiresAtMs, ...cookie }) => ({
    ...cookie,
    key: cookie.name,
    expires: expiresAtMs === null ? undefined : new Date(expiresAtMs),
  }));
}

/** A Set-Cookie header, from a name and a value, from such a header, or from an object. */
function header(cookie: unknown, value: unknown): string {
  if (typeof cookie !== "object" || cookie === null) {
    return value === undefined || typeof value === "function" ? String(cookie) : `${cookie}=${value}`;
  }
  const fields = cookie as Record<string, string | undefined>;
  return [
    `${fields.name ?? fields.key ?? ""}=${fields.value ?? ""}`,
    fields.domain && `Domain=${fields.domain}`,
    fields.path && `Path=${fields.path}`,
    fields.expires && `Expires=${new Date(fields.expires).toUTCString()}`,
    fields.maxAge !== undefined && `Max-Age=${fields.maxAge}`,
    fields.secure && "Secure",
    fields.httpOnly && "HttpOnly",
  ]
    .filter(Boolean)
    .join("; ");
}
