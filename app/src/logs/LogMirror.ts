import { http } from "../api/http";
import type { LogEntry, Page } from "../api/types";
import { messageOf } from "../base/format";
import { Store } from "../base/store";
import type { LogNews } from "./subscription";

/** The server's own bounds. */
const MOST_ENTRIES = 50_000;
const MOST_CHARACTERS = 32 * 1024 * 1024;

const FIRST_PAGE = 1000;
const PAGE = 10_000;

interface State {
  /** Oldest first. */
  entries: LogEntry[];
  loading: boolean;
  error?: string;
}

/** The page's copy of the log. Pushed entries are appended; after any gap it loads, one load at a time. */
export class LogMirror {
  readonly state = new Store<State>({ entries: [], loading: true });
  #due: "everything" | "newer" | undefined;
  #busy = false;

  reload(): void {
    this.#due = "everything";
    void this.#work();
  }

  receive(frame: LogNews): void {
    if (frame.type === "subscribed" || frame.cleared || this.state.get().error) {
      this.reload();
    } else if (frame.skipped || this.#busy) {
      this.#due ??= "newer";
      void this.#work();
    } else {
      this.#append(frame.entries);
    }
  }

  async #work(): Promise<void> {
    if (this.#busy) {
      return;
    }
    this.#busy = true;
    while (this.#due) {
      const due = this.#due;
      this.#due = undefined;
      try {
        await (due === "everything" ? this.#loadEverything() : this.#loadNewer());
      } catch (error) {
        this.state.set({ ...this.state.get(), loading: false, error: messageOf(error) });
      }
    }
    this.#busy = false;
  }

  /** From the end, which is shown at once unless that would take the reader's place away. */
  async #loadEverything(): Promise<void> {
    let page = await http.get<Page<LogEntry>>(`/logs?order=newest&limit=${FIRST_PAGE}`);
    let entries = page.items.reverse();
    if (this.state.get().entries.length === 0) {
      this.state.set({ entries, loading: page.next !== null });
    }
    while (page.next) {
      page = await http.get<Page<LogEntry>>(`/logs?order=newest&limit=${PAGE}&after=${page.next}`);
      entries = page.items.reverse().concat(entries);
    }
    this.state.set({ entries: bounded(entries), loading: false });
  }

  async #loadNewer(): Promise<void> {
    let page: Page<LogEntry>;
    do {
      page = await http.get(`/logs?limit=${PAGE}&after=${this.#lastId()}`);
      this.#append(page.items);
    } while (page.next);
  }

  #append(entries: LogEntry[]): void {
    const lastId = this.#lastId();
    const state = this.state.get();
    this.state.set({ ...state, entries: bounded(state.entries.concat(entries.filter(({ id }) => id > lastId))) });
  }

  #lastId(): number {
    return this.state.get().entries.at(-1)?.id ?? 0;
  }
}

/** Drops what the server has dropped. */
function bounded(entries: LogEntry[]): LogEntry[] {
  const lastDroppedId = (entries.at(-1)?.id ?? 0) - MOST_ENTRIES;
  let characters = 0;
  const lastDropped = entries.findLastIndex(({ id, message, detail }) => {
    characters += message.length + detail.length;
    return id <= lastDroppedId || characters > MOST_CHARACTERS;
  });
  return entries.slice(lastDropped + 1);
}
