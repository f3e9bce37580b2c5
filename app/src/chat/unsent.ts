import { Store, useStore } from "../base/store";

/** What a thread's box holds. */
export interface Unsent {
  text: string;
  file?: File;
}

const NOTHING: Unsent = { text: "" };

const byThread = new Store<Record<string, Unsent>>({});

export function useUnsent(threadId: string): Unsent {
  return useStore(byThread)[threadId] ?? NOTHING;
}

export function editUnsent(threadId: string, patch: Partial<Unsent>): void {
  const all = byThread.get();
  byThread.set({ ...all, [threadId]: { ...NOTHING, ...all[threadId], ...patch } });
}
