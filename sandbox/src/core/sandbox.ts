import { askText, runModule } from "./host";
import { once } from "./lazy";
import { Loop } from "./loop";
import { EditedRequest } from "./request";
import { Tests } from "./tests";
import type { Input, ResponseHead, Run } from "./types";

/** The state of one run, which `ad` and `pm` share. */
export class Sandbox {
  readonly loop = new Loop();
  readonly tests = new Tests();
  readonly request = new EditedRequest();
  /** Null before the send. */
  response: ResponseHead | null = null;
  /** Null in a single send. */
  run: Run | null = null;
  readonly responseText = once(() => askText("responseText"));
  /** The script's text. */
  source: () => string = () => "";
  /** Whether a module's own top-level code is running. */
  isLoading = false;
  private readonly modules = new Map<string, unknown>();

  /** The globals are installed ahead of time, and must read neither of these until a script runs. */
  begin(input: Input): void {
    this.response = input.response;
    this.run = input.run;
  }

  /** The default export of a file in src/modules, which runs at most once. Undefined if there is none. */
  load<T>(name: string): T {
    if (!this.modules.has(name)) {
      const wasLoading = this.isLoading;
      this.isLoading = true;
      try {
        this.modules.set(name, runModule(name));
      } finally {
        this.isLoading = wasLoading;
      }
    }
    return this.modules.get(name) as T;
  }

  /** Calls a module whose default export makes something for this run. */
  make<T>(name: string, ...values: unknown[]): T {
    return this.load<(sandbox: Sandbox, ...values: unknown[]) => T>(name)(this, ...values);
  }
}
