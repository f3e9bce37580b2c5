import type { Sandbox } from "../core/sandbox";

/** The libraries that are a file of their name in this folder. */
const PLAIN = ["ajv", "buffer", "chai", "crypto-js", "lodash", "moment", "querystring", "tv4", "uuid", "xml2js"];

export default function requireLibrary(sandbox: Sandbox, given: string): unknown {
  const name = given.replace(/^node:/, "");
  if (PLAIN.includes(name)) {
    return sandbox.load(name);
  } else if (name === "atob" || name === "btoa") {
    return sandbox.load<Record<string, unknown>>("web")[name];
  } else if (name === "url") {
    return {
      ...sandbox.load<object>("node-url"),
      URL: Reflect.get(globalThis, "URL"),
      URLSearchParams: Reflect.get(globalThis, "URLSearchParams"),
    };
  }
  const offered = [...PLAIN, "atob", "btoa", "url"].sort().join(", ");
  throw new Error(`require("${given}") is not supported. Scripts can require ${offered}.`);
}
