import { log } from "../core/console";
import { ask, askText } from "../core/host";
import type { Sandbox } from "../core/sandbox";
import { guard } from "./guard";

export function createInfo(sandbox: Sandbox): object {
  const { id, name } = sandbox.request.get();
  return guard(sandbox, "pm.info", {
    eventName: sandbox.response ? "test" : "prerequest",
    iteration: sandbox.run?.iteration ?? 0,
    iterationCount: sandbox.run?.iterationCount ?? 1,
    requestName: name,
    requestId: id,
  });
}

export function createExecution(sandbox: Sandbox): object {
  return guard(sandbox, "pm.execution", {
    setNextRequest: (name: unknown) => setNextRequest(sandbox, name),
    skipRequest(): never {
      if (sandbox.response) {
        throw new Error("pm.execution.skipRequest() works only in a pre-request script.");
      }
      ask("skip");
      const skipped = new Error("pm.execution.skipRequest() was called, so the request was not sent.");
      // Thrown again from the loop, in case the script catches it.
      sandbox.loop.defer(() => {
        throw skipped;
      });
      throw skipped;
    },
    get location() {
      const { folder, name } = sandbox.request.get();
      return Object.assign([...folder.split("/").filter(Boolean), name], { current: name });
    },
  });
}

export function setNextRequest(sandbox: Sandbox, name: unknown): void {
  if (sandbox.run) {
    askText("jump", name === undefined ? "" : JSON.stringify(name === null ? null : String(name)));
  } else {
    log("info", `setNextRequest(${JSON.stringify(name)}) has no effect on a single send.`);
  }
}
