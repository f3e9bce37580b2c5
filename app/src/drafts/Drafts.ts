import { useLayoutEffect } from "react";
import type { Revisioned } from "../api/types";
import { useStore } from "../base/store";
import { Draft, type DraftState, type Remote } from "./Draft";

/** The drafts of one kind of thing. They outlive their editors, so that looking elsewhere loses no typing. */
export class Drafts<T extends Revisioned> {
  readonly #remote: Remote<T>;
  readonly #drafts = new Map<string, Draft<T>>();

  constructor(remote: Remote<T>) {
    this.#remote = remote;
  }

  of(stored: T): Draft<T> {
    const draft = this.#drafts.get(stored.id) ?? new Draft(stored, this.#remote);
    this.#drafts.set(stored.id, draft);
    return draft;
  }

  find(id: string): Draft<T> | undefined {
    return this.#drafts.get(id);
  }

  forgetIfSaved(id: string): void {
    if (!this.find(id)?.state.get().unsaved) {
      this.#drafts.delete(id);
    }
  }

  unsaved(): Draft<T>[] {
    return [...this.#drafts.values()].filter((draft) => draft.state.get().unsaved);
  }

  async saveAll(): Promise<void> {
    await Promise.all(this.unsaved().map((draft) => draft.save()));
  }
}

export function useDraft<T extends Revisioned>(drafts: Drafts<T>, stored: T): [DraftState<T>, Draft<T>] {
  const draft = drafts.of(stored);
  useLayoutEffect(() => draft.receive(stored), [draft, stored]);
  return [useStore(draft.state), draft];
}
