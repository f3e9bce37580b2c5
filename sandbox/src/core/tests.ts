import { describe, framesOf } from "./describe";
import { tell } from "./host";

const MAX_MESSAGE_LENGTH = 20_000;

type Done = (error?: unknown) => void;

/** Runs a script's tests, and reports each as it ends. A failing test never ends the script. */
export class Tests {
  private readonly running = new Map<number, string>();
  private readonly named = new Map<string, number>();
  private count = 0;

  /** The body may return a promise, or take a `done` callback. Without one, the test is skipped. */
  run(name: unknown, body: unknown): void {
    if (body === undefined) {
      this.skip(name);
      return;
    } else if (typeof body !== "function") {
      throw new TypeError("A test takes a name and a function, as in test('works', () => { … }).");
    }
    const index = this.begin(name);
    const pass = () => this.end(index, { passed: true });
    const fail = (error: unknown) => this.end(index, failure(error));
    const done: Done = (error) => (error ? fail(error) : pass());
    try {
      const result = body(done);
      const takesDone = body.length > 0;
      if (typeof result?.then === "function") {
        result.then(takesDone ? undefined : pass, fail);
      } else if (!takesDone) {
        pass();
      }
    } catch (error) {
      fail(error);
    }
  }

  skip(name: unknown): void {
    this.end(this.begin(name), { passed: true, skipped: true });
  }

  /** Reports a verdict that the script reached itself. A later one of the same name takes its place. */
  report(name: string, passed: boolean): void {
    const index = this.named.get(name) ?? this.begin(name);
    this.named.set(name, index);
    this.running.set(index, name.slice(0, MAX_MESSAGE_LENGTH));
    this.end(index, passed ? { passed } : { ...failure(new Error()), message: "Its condition is false." });
  }

  /** Fails the tests that are still waiting. */
  finish(): void {
    for (const index of this.running.keys()) {
      this.end(index, {
        passed: false,
        message: "It never finished: its promise is pending, or done() was not called.",
      });
    }
  }

  private begin(name: unknown): number {
    this.count += 1;
    this.running.set(this.count, describe(name).slice(0, MAX_MESSAGE_LENGTH));
    return this.count;
  }

  private end(index: number, result: object): void {
    const name = this.running.get(index);
    if (this.running.delete(index)) {
      tell("test", { index, result: { name, ...result } });
    }
  }
}

function failure(error: unknown): object {
  const message = error instanceof Error && error.name === "AssertionError" ? error.message : describe(error);
  return { passed: false, message: String(message).slice(0, MAX_MESSAGE_LENGTH), line: framesOf(error)[0]?.line ?? 0 };
}
