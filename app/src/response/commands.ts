import { Store } from "../base/store";
import { visiblePane } from "../shell/panes";

/** Counts the calls of `openHistory`, which the pane on screen listens for. */
export const historyCalls = new Store(0);

/** Shows the earlier sends of the selected request. */
export function openHistory(): void {
  visiblePane.set("editor");
  historyCalls.set(historyCalls.get() + 1);
}
