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

/** What `require` offers, each a file in src/modules. */
const LIBRARIES = ["chai", "crypto-js"];

export function installGlobals(sandbox: Sandbox): void {
  const { loop } = sandbox;
  const clear = (id: unknown) => loop.clearTimer(id);
  Object.assign(globalThis, {
    console: createConsole(),
    require: (name: unknown) => library(sandbox, String(name)),
    setTimeout: (run: unknown, delay: unknown, ...values: unknown[]) => loop.addTimer(run, delay, values, false),
    setInterval: (run: unknown, delay: unknown, ...values: unknown[]) => loop.addTimer(run, delay, values, true),
    clearTimeout: clear,
    clearInterval: clear,
    queueMicrotask: (run: () => void) => void Promise.resolve().then(run),
  });
  defineLazy(globalThis, "ad", () => createAd(sandbox));
  defineLazy(globalThis, "request", () => rawRequest(sandbox.request));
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

function library(sandbox: Sandbox, name: string): unknown {
  if (!LIBRARIES.includes(name)) {
    throw new Error(`require("${name}") is not supported. Scripts can require ${LIBRARIES.join(", ")}.`);
  }
  return sandbox.load(name);
}
