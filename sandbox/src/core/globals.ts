import { createAd } from "../ad/ad";
import { rawRequest } from "../ad/rawRequest";
import { createConsole } from "./console";
import { defineLazy } from "./lazy";
import type { Sandbox } from "./sandbox";

/** The globals that a module exports under their own names. */
const WEB_GLOBALS = {
  url: ["URL", "URLSearchParams"],
  web: ["atob", "btoa", "crypto", "TextDecoder", "TextEncoder"],
};

/** The globals of Postman's scripts beside `pm`, which src/pm/legacy.ts makes. */
const POSTMAN_GLOBALS =
  " postman tests responseCode responseBody responseHeaders responseTime responseCookies environment globals data" +
  " iteration tv4 _ xml2Json Buffer cheerio insomnia ";

export function installGlobals(sandbox: Sandbox): void {
  const { loop } = sandbox;
  const clear = (id: unknown) => loop.clearTimer(id);
  Object.assign(globalThis, {
    console: createConsole(),
    require: (name: unknown) => sandbox.make("require", String(name)),
    setTimeout: (run: unknown, delay: unknown, ...values: unknown[]) => loop.addTimer(run, delay, values, false),
    setInterval: (run: unknown, delay: unknown, ...values: unknown[]) => loop.addTimer(run, delay, values, true),
    setImmediate: (run: unknown, ...values: unknown[]) => loop.addTimer(run, 0, values, false),
    clearImmediate: clear,
    clearTimeout: clear,
    clearInterval: clear,
    queueMicrotask: (run: () => void) => void Promise.resolve().then(run),
  });
  defineLazy(globalThis, "ad", () => createAd(sandbox));
  defineLazy(globalThis, "request", () =>
    isForPostman(sandbox.source()) ? sandbox.make("pm-legacy", "request") : rawRequest(sandbox.request),
  );
  defineLazy(globalThis, "pm", () => sandbox.make("pm"));
  offerPostmanGlobals(sandbox);
  defineLazy(globalThis, "CryptoJS", () => sandbox.load("crypto-js"));
  for (const [module, names] of Object.entries(WEB_GLOBALS)) {
    for (const name of names) {
      defineLazy(globalThis, name, () => loadGlobals(sandbox, module, names)[name]);
    }
  }
}

/** A polyfill looks for the real thing first, and must not find the getters that would load it again. */
function loadGlobals(sandbox: Sandbox, module: string, names: string[]): Record<string, unknown> {
  const unread = names.filter((name) => Object.getOwnPropertyDescriptor(globalThis, name)?.get);
  for (const name of unread) {
    Reflect.deleteProperty(globalThis, name);
  }
  const exported = sandbox.load<Record<string, unknown>>(module);
  Object.assign(globalThis, Object.fromEntries(unread.map((name) => [name, exported[name]])));
  return exported;
}

/** They are found behind the global object, so that a script that uses none pays for none. */
function offerPostmanGlobals(sandbox: Sandbox): void {
  // Libraries look for `_` and `Buffer` as they load, and do without.
  const isOffered = (name: string | symbol) =>
    typeof name === "string" && !sandbox.isLoading && POSTMAN_GLOBALS.includes(` ${name} `);
  const fallback = new Proxy(Object.getPrototypeOf(globalThis), {
    has: (target, name) => name in target || isOffered(name),
    get(target, name, receiver) {
      if (!isOffered(name)) {
        return Reflect.get(target, name, receiver);
      }
      const value = sandbox.make("pm-legacy", name);
      Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
      return value;
    },
  });
  Object.setPrototypeOf(globalThis, fallback);
}

/** API Dash and Postman each have a global `request`, of different shapes. */
function isForPostman(source: string): boolean {
  const usesRows = /(?<![.\w])request\.(?:(?:params|formData|body|query)\b|headers\.(?!has)\w+\(|\w+\s*=[^=])/;
  return (
    /\b(?:pm|postman)\.|\btests[[.]|\bresponse(?:Code|Body)\b/.test(source) &&
    !/(?<![.\w])ad\./.test(source) &&
    !usesRows.test(source)
  );
}
