import { Store, useStore } from "../base/store";

/** What a thread's box holds. */
export interface Unsent {
  text: string;
  file?: File;
}

const NOTHING: Unsent = { text: "" };

const KEY_PREFIX = "dashbot.unsent.";

const byThread = new Store<Record<string, Unsent>>(readKept());

export function useUnsent(threadId: string): Unsent {
  return useStore(byThread)[threadId] ?? NOTHING;
}

export function editUnsent(threadId: string, patch: Partial<Unsent>): void {
  const all = byThread.get();
  byThread.set({ ...all, [threadId]: { ...NOTHING, ...all[threadId], ...patch } });
  if (patch.text !== undefined) {
    keep(threadId, patch.text);
  }
}

/** Keeps text over a reload, but no longer than the tab: a pasted command may hold a credential. */
function keep(threadId: string, text: string): void {
  try {
    // Removed first, so that a text too long to store doesn't come back as an older one.
    sessionStorage.removeItem(KEY_PREFIX + threadId);
    if (text !== "") {
      sessionStorage.setItem(KEY_PREFIX + threadId, text);
    }
  } catch {
    // A browser may refuse storage. The box still has the text.
  }
}

function readKept(): Record<string, Unsent> {
  try {
    const kept = Object.entries<string>(sessionStorage).filter(([key]) => key.startsWith(KEY_PREFIX));
    return Object.fromEntries(kept.map(([key, text]) => [key.slice(KEY_PREFIX.length), { text }]));
  } catch {
    return {};
  }
}
