import { askText } from "./host";

interface Timer {
  due: number;
  run: () => void;
  repeatMs?: number;
}

/** What a script has left to do once its own code and its promises are through. */
export class Loop {
  private readonly tasks: (() => void)[] = [];
  private readonly timers = new Map<number, Timer>();
  private lastId = 0;

  /** Runs the task after the current one, and before any timer. */
  defer(task: () => void): void {
    this.tasks.push(task);
  }

  addTimer(callback: unknown, delay: unknown, values: unknown[], repeats: boolean): number {
    if (typeof callback !== "function") {
      throw new TypeError("A timer takes a function as its first argument.");
    }
    const delayMs = Math.max(0, Number(delay) || 0);
    this.lastId += 1;
    this.timers.set(this.lastId, {
      due: Date.now() + delayMs,
      run: () => callback(...values),
      repeatMs: repeats ? delayMs : undefined,
    });
    return this.lastId;
  }

  clearTimer(id: unknown): void {
    this.timers.delete(Number(id));
  }

  /** Runs the next task or timer. False if there is none. */
  step(): boolean {
    const task = this.tasks.shift() ?? this.awaitTimer();
    task?.();
    return task !== undefined;
  }

  private awaitTimer(): (() => void) | undefined {
    let next: [number, Timer] | undefined;
    for (const entry of this.timers) {
      if (!next || entry[1].due < next[1].due) {
        next = entry;
      }
    }
    if (!next) {
      return undefined;
    }
    const [id, timer] = next;
    askText("sleep", String(Math.max(0, timer.due - Date.now())));
    if (timer.repeatMs === undefined) {
      this.timers.delete(id);
    } else {
      timer.due = Date.now() + timer.repeatMs;
    }
    return timer.run;
  }
}
