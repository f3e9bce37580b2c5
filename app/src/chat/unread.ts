import { Store, useStore } from "../base/store";

/** The threads with a reply to this window that has not been on screen, oldest first. */
export const unreadThreads = new Store<string[]>([]);

export function markUnread(threadId: string): void {
  unreadThreads.set([...without(threadId), threadId]);
}

export function markRead(threadId: string): void {
  unreadThreads.set(without(threadId));
}

export function useHasUnread(): boolean {
  return useStore(unreadThreads).length > 0;
}

function without(threadId: string): string[] {
  return unreadThreads.get().filter((id) => id !== threadId);
}
