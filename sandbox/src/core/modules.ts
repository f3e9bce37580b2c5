import { runModule } from "./host";

/** Those that keep no state, and hand a script only objects that were made for it. */
const STATELESS = new Set(["pm", "pm-body", "pm-cookies", "pm-jar", "pm-request", "pm-send", "pm-url"]);

/** The files of src/modules that a context has run. Each runs at most once. */
export class Modules {
  /** Whether a module's own top-level code is running. */
  isLoading = false;
  /** Whether one was loaded in which a script could have left something. */
  mayHoldState = false;
  private readonly loaded = new Map<string, unknown>();

  load<T>(name: string): T {
    if (!this.loaded.has(name)) {
      const wasLoading = this.isLoading;
      this.isLoading = true;
      this.mayHoldState ||= !STATELESS.has(name);
      try {
        this.loaded.set(name, runModule(name));
      } finally {
        this.isLoading = wasLoading;
      }
    }
    return this.loaded.get(name) as T;
  }
}
