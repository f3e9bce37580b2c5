import { Store } from "../base/store";
import { selectRequest } from "../requests/selection";
import { visiblePane } from "../shell/panes";
import { GLOBAL_THREAD } from "./threads";

/** The thread that was last asked for. Each asking is a new object. */
export const askedThread = new Store({ id: "" });

/** A message that its thread has yet to scroll to. */
export const soughtMessage = new Store<string | null>(null);

/** Opens the panel at a thread, and selects that thread's request. */
export function showThread(threadId: string, messageId: string | null = null): void {
  if (threadId !== GLOBAL_THREAD) {
    selectRequest(threadId);
  }
  visiblePane.set("chat");
  askedThread.set({ id: threadId });
  soughtMessage.set(messageId);
}
