import { Store } from "../base/store";

export type Pane = "list" | "editor" | "chat";

/** The one pane that a narrow window has room for. A wide window shows all three. */
export const visiblePane = new Store<Pane>("editor");
