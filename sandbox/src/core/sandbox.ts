import { askText } from "./host";
import { once } from "./lazy";
import { Loop } from "./loop";
import type { Modules } from "./modules";
import { EditedRequest } from "./request";
import { Tests } from "./tests";
import type { Input, ResponseHead, Run } from "./types";

/** The state of one script, which `ad` and `pm` share. */
export class Sandbox {
  readonly loop = new Loop();
  readonly tests = new Tests();
  readonly request = new EditedRequest();
  /** Null before the send. */
  readonly response: ResponseHead | null;
  /** Null in a single send. */
  readonly run: Run | null;
  readonly responseText: () => string;
  /** The values of the globals that each script has for itself. */
  readonly globals = new Map<string, unknown>();
  /** The script's text. */
  readonly source: () => string;
  private readonly modules: Modules;

  constructor(modules: Modules, input: Input, source: () => string) {
    this.modules = modules;
    this.response = input.response;
    this.responseText = once(() => input.responseText ?? askText("responseText"));
    this.run = input.run;
    this.source = source;
  }

  /** The default export of a file in src/modules. Undefined if there is none. */
  load<T>(name: string): T {
    return this.modules.load(name);
  }

  /** Calls a module whose default export makes something for this script. */
  make<T>(name: string, ...values: unknown[]): T {
    return this.load<(sandbox: Sandbox, ...values: unknown[]) => T>(name)(this, ...values);
  }
}
