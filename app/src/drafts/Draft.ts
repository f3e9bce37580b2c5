import { hasStatus } from "../api/http";
import type { Revisioned } from "../api/types";
import { messageOf } from "../base/format";
import { Store } from "../base/store";
import { merge, mergeField } from "./merge";
import { same } from "./same";

/** Longer than the gap between keystrokes, so that a word is one write. */
const SAVE_DELAY_MS = 400;

/** Where a kind of thing is stored. `save` must fail with 409 if the value's revision is not the latest. */
export interface Remote<T> {
  load(id: string): Promise<T>;
  save(value: T): Promise<T>;
}

export interface DraftState<T> {
  value: T;
  unsaved: boolean;
  /** Fields changed both here and elsewhere. Nothing is saved until the user picks a side. */
  conflicts: (keyof T)[];
  /** Why the last save failed. */
  error: string | null;
}

/** What the user has typed into a stored thing. It saves itself, and merges changes made elsewhere. */
export class Draft<T extends Revisioned> {
  readonly state: Store<DraftState<T>>;
  readonly #remote: Remote<T>;
  /** The stored version that the value was edited from. */
  #base: T;
  /** The latest stored version heard of, which is ahead of the base only during a save. */
  #latest: T;
  /** For each conflicting field, the stored version that both sides started from. */
  readonly #forks = new Map<keyof T, T>();
  #saving: Promise<void> | null = null;
  #timer: number | undefined;

  constructor(stored: T, remote: Remote<T>) {
    this.#remote = remote;
    this.#base = stored;
    this.#latest = stored;
    this.state = new Store<DraftState<T>>({ value: stored, unsaved: false, conflicts: [], error: null });
  }

  readonly edit = (patch: Partial<T>): void => {
    this.#update({ value: { ...this.state.get().value, ...patch } });
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), SAVE_DELAY_MS);
  };

  /** Takes in a version from the server. During a save it waits, as it may be the echo of that very save. */
  receive(stored: T): void {
    if (stored.revision > this.#latest.revision) {
      this.#latest = stored;
    }
    if (!this.#saving) {
      this.#mergeLatest();
    }
  }

  /** Saves now. Never rejects: the state tells whether anything is left unsaved, and why. */
  save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#saving ??= this.#saveUntilSettled().finally(() => {
      this.#saving = null;
      this.#mergeLatest();
    });
    return this.#saving;
  }

  keepMine(): void {
    this.#update({ conflicts: [] });
    void this.save();
  }

  /** Gives up my side of what conflicts, and keeps my other edits. */
  takeTheirs(): void {
    const value = { ...this.state.get().value };
    for (const field of this.state.get().conflicts) {
      const fork = this.#forks.get(field) ?? value;
      value[field] = mergeField(fork[field], this.#base[field], value[field]).value;
    }
    this.#update({ value, conflicts: [] });
    void this.save();
  }

  discard(): void {
    this.#update({ value: this.#base, conflicts: [], error: null });
  }

  async #saveUntilSettled(): Promise<void> {
    try {
      while (this.state.get().unsaved && this.state.get().conflicts.length === 0) {
        await this.#saveOnce();
        this.#mergeLatest();
      }
      this.#update({ error: null });
    } catch (error) {
      this.#update({ error: messageOf(error) });
    }
  }

  async #saveOnce(): Promise<void> {
    const sent = this.state.get().value;
    try {
      this.#base = await this.#remote.save(sent);
      this.#update({ value: merge(sent, this.state.get().value, this.#base).value });
    } catch (error) {
      if (!hasStatus(error, 409)) {
        throw error;
      }
      this.receive(await this.#remote.load(sent.id));
      if (this.#latest.revision <= sent.revision) {
        throw error;
      }
    }
  }

  #mergeLatest(): void {
    if (this.#latest.revision <= this.#base.revision) {
      return;
    }
    const current = this.state.get();
    const { value, conflicts } = merge(this.#base, current.value, this.#latest);
    for (const field of conflicts.filter((field) => !current.conflicts.includes(field))) {
      this.#forks.set(field, this.#base);
    }
    this.#base = this.#latest;
    this.#update({ value, conflicts: [...new Set([...current.conflicts, ...conflicts])] });
  }

  #update(patch: Partial<DraftState<T>>): void {
    const next = { ...this.state.get(), ...patch };
    this.state.set({
      ...next,
      unsaved: !same(next.value, this.#base),
      conflicts: next.conflicts.filter((field) => !same(next.value[field], this.#base[field])),
    });
  }
}
