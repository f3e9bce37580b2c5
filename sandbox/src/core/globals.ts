import { createAd } from "../ad/ad";
import { rawRequest } from "../ad/rawRequest";
import { createConsole } from "./console";
import { defineLazy } from "./lazy";
import type { Modules } from "./modules";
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

/** `current` gives the sandbox of the script that is running. */
export function installGlobals(current: () => Sandbox, modules: Modules): void {
  const clear = (id: unknown) => current().loop.clearTimer(id);
  const addTimer = (run: unknown, delay: unknown, values: unknown[], repeats: boolean) =>
    current().loop.addTimer(run, delay, values, repeats);
  Object.assign(globalThis, {
    console: createConsole(),
    require: (name: unknown) => current().make("require", String(name)),
    setTimeout: (run: unknown, delay: unknown, ...values: unknown[]) => addTimer(run, delay, values, false),
    setInterval: (run: unknown, delay: unknown, ...values: unknown[]) => addTimer(run, delay, values, true),
    setImmediate: (run: unknown, ...values: unknown[]) => addTimer(run, 0, values, false),
    clearImmediate: clear,
    clearTimeout: clear,
    clearInterval: clear,
    queueMicrotask: (run: () => void) => void Promise.resolve().then(run),
  });
  defineForEachScript(current, "ad", createAd);
  defineForEachScript(current, "request", (sandbox) =>
    isForPostman(sandbox.source()) ? sandbox.make("pm-legacy", "request") : rawRequest(sandbox.request),
  );
  defineForEachScript(current, "pm", (sandbox) => sandbox.make("pm"));
  offerPostmanGlobals(current, modules);
  defineLazy(globalThis, "CryptoJS", () => modules.load("crypto-js"));
  for (const [module, names] of Object.entries(WEB_GLOBALS)) {
    for (const name of names) {
      defineLazy(globalThis, name, () => loadGlobals(modules, module, names)[name]);
    }
  }
}

/** A global that is made when a script first reads it, and that the script can assign. */
function defineForEachScript(current: () => Sandbox, name: string, make: (sandbox: Sandbox) => unknown): void {
  Object.defineProperty(globalThis, name, {
    configurable: true,
    get() {
      const { globals } = current();
      if (!globals.has(name)) {
        globals.set(name, make(current()));
      }
      return globals.get(name);
    },
    set: (value) => current().globals.set(name, value),
  });
}

/** A polyfill looks for the real thing first, and must not find the getters that would load it again. */
function loadGlobals(modules: Modules, module: string, names: string[]): Record<string, unknown> {
  const unread = names.filter((name) => Object.getOwnPropertyDescriptor(globalThis, name)?.get);
  for (const name of unread) {
    Reflect.deleteProperty(globalThis, name);
  }
  const exported = modules.load<Record<string, unknown>>(module);
  Object.assign(globalThis, Object.fromEntries(unread.map((name) => [name, exported[name]])));
  return exported;
}

/** They are found behind the global object, so that a script that uses none pays for none. */
function offerPostmanGlobals(current: () => Sandbox, modules: Modules): void {
  // Libraries look for `_` and `Buffer` as they load, and do without.
  const isOffered = (name: string | symbol) =>
    typeof name === "string" && !modules.isLoading && POSTMAN_GLOBALS.includes(` ${name} `);
  const fallback = new Proxy(Object.getPrototypeOf(globalThis), {
    has: (target, name) => name in target || isOffered(name),
    get(target, name, receiver) {
      if (!isOffered(name)) {
        return Reflect.get(target, name, receiver);
      }
      const value = current().make("pm-legacy", name);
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
