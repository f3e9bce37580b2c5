import { askText } from "../core/host";
import { once } from "../core/lazy";
import type { Sandbox } from "../core/sandbox";
import { createExecution, createInfo } from "./execution";
import { createExpect } from "./expect";
import { guard, missing } from "./guard";
import type { PmRequest } from "./request";
import { createResponse } from "./response";
import { createScope } from "./scopes";

export type Pm = ReturnType<typeof createPm>;

/** Postman's `pm` object. Each part is made when it is first read. */
export function createPm(sandbox: Sandbox) {
  const test = (name: unknown, body: unknown): unknown => {
    sandbox.tests.run(name, body);
    return pm;
  };
  test.skip = (name: unknown): unknown => test(name, undefined);
  const expect = once(() => createExpect(sandbox));
  const environment = once(() => createScope(sandbox, "environment", "environment"));
  const globals = once(() => createScope(sandbox, "globals", "global"));
  const collectionVariables = once(() => createScope(sandbox, "collectionVariables", "collection"));
  const variables = once(() => createScope(sandbox, "variables", "local"));
  const request = once(() => sandbox.make<PmRequest>("pm-request"));
  const response = once(() => {
    const head = sandbox.response;
    return head
      ? createResponse(sandbox, "pm.response", head, sandbox.responseText, () => askText("responseBytes"))
      : missing(sandbox, "pm.response");
  });
  const pm = guard(sandbox, "pm", {
    test,
    sendRequest: (given: unknown, callback?: unknown) => sandbox.make("pm-send", given, callback),
    get expect() {
      return expect();
    },
    get environment() {
      return environment();
    },
    get globals() {
      return globals();
    },
    get collectionVariables() {
      return collectionVariables();
    },
    get variables() {
      return variables();
    },
    get iterationData() {
      return createScope(sandbox, "iterationData", "data");
    },
    get request() {
      return request();
    },
    get response() {
      return response();
    },
    get cookies() {
      return sandbox.run
        ? sandbox.make("pm-jar")
        : sandbox.make("pm-cookies", "pm.cookies", sandbox.response?.headers ?? []);
    },
    get info() {
      return createInfo(sandbox);
    },
    get execution() {
      return createExecution(sandbox);
    },
    toJSON: () => "[pm]",
  });
  return pm;
}
