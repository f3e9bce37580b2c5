import { createConsole } from "../core/console";
import { defineLazy } from "../core/lazy";
import type { Sandbox } from "../core/sandbox";
import { base64, crypto } from "./crypto";
import { createEnvironment } from "./environment";
import { createRequest } from "./request";
import { createResponse } from "./response";

/** API Dash's `ad` object, with tests and hashing added. */
export function createAd(sandbox: Sandbox): object {
  const test = (name: unknown, body: unknown) => sandbox.tests.run(name, body);
  test.skip = (name: unknown) => sandbox.tests.skip(name);
  const ad = { test, base64, crypto, console: createConsole(), environment: createEnvironment() };
  defineLazy(ad, "request", () => createRequest(sandbox.request));
  defineLazy(ad, "response", () => createResponse(sandbox));
  defineLazy(ad, "expect", () => sandbox.load<Chai.ChaiStatic>("chai").expect);
  return ad;
}
