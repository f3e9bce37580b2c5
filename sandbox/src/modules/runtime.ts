import { describe } from "../core/describe";
import { installGlobals } from "../core/globals";
import { Modules } from "../core/modules";
import { Sandbox } from "../core/sandbox";

declare const Graal: {
  setUnhandledPromiseRejectionHandler(handler: (reason: unknown) => void): void;
};

/**
 * Sets up a fresh context, and gives what the worker drives it with: `start`, then `step` until it is false, then
 * `finish`. Promises settle between the calls, and whatever a call throws is the script's error. `abandon` follows one.
 */
export default function createRuntime(): object {
  const modules = new Modules();
  let sandbox: Sandbox;
  const rejections: unknown[] = [];
  let isAwaiting = false;
  Graal.setUnhandledPromiseRejectionHandler((reason) => rejections.push(reason));
  Reflect.deleteProperty(globalThis, "Graal");
  installGlobals(() => sandbox, modules);
  const globalNames = Object.getOwnPropertyNames(globalThis);
  const keyCount = Reflect.ownKeys(globalThis).length;
  return {
    globalNames: () => globalNames.join(" "),
    /** Whether the scripts so far have added no global, and loaded no library. */
    isUnchanged: () => !modules.mayHoldState && Reflect.ownKeys(globalThis).length === keyCount,
    describe,
    refuse(message: string): never {
      throw new Error(message);
    },
    start(input: string, script: () => unknown): void {
      sandbox = new Sandbox(modules, JSON.parse(input), () => String(script));
      const result = script();
      if (result instanceof Promise) {
        isAwaiting = true;
        result.then(
          () => {
            isAwaiting = false;
          },
          (reason) => rejections.push(reason),
        );
      }
    },
    step(): boolean {
      if (rejections.length > 0) {
        throw rejections[0];
      }
      return sandbox.loop.step();
    },
    finish(): void {
      sandbox.tests.finish();
      if (isAwaiting) {
        throw new Error("It awaits a promise that never settles.");
      }
      sandbox.request.handOver("edited");
    },
    abandon: () => sandbox.request.handOver("abandoned"),
  };
}
