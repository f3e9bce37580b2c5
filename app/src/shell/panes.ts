import { flushSync } from "react-dom";
import { remembered } from "../base/remembered";
import { Store, useStore } from "../base/store";
import { isNarrow, useNarrow } from "./viewport";

export type Pane = "list" | "editor" | "chat";

/** The one pane that a narrow window has room for. In a wide one, setting it opens that pane if it is closed. */
export const visiblePane = new Store<Pane>("editor");

export const listOpen = remembered("dashbot.list.open", true);
export const panel = remembered("dashbot.panel", { open: true, floating: false, minimised: false });

export const TOGGLE_IDS = { list: "list-toggle", chat: "panel-toggle" };

/** Where the focus goes in each pane, in order of preference. */
const ENTRANCES: Record<Pane, string[]> = {
  list: [".pane-list input"],
  editor: ['.pane-editor [aria-label="URL"]', ".pane-editor textarea", ".pane-editor button"],
  chat: [".composer-text"],
};

visiblePane.subscribe(() => {
  if (isNarrow()) {
    return;
  }
  if (visiblePane.get() === "chat") {
    changePanel({ open: true, minimised: false });
  } else if (visiblePane.get() === "list") {
    listOpen.set(true);
  }
});

export function changePanel(patch: Partial<ReturnType<typeof panel.get>>): void {
  panel.set({ ...panel.get(), ...patch });
}

/** Whether the Dashbot panel's messages are on screen. */
export function usePanelShown(): boolean {
  const { open, minimised } = useStore(panel);
  const pane = useStore(visiblePane);
  return useNarrow() ? pane === "chat" : open && !minimised;
}

export function focusPane(pane: Pane): void {
  flushSync(() => visiblePane.set(pane));
  ENTRANCES[pane]
    .map((selector) => document.querySelector<HTMLElement>(selector))
    .find(Boolean)
    ?.focus();
}

export function toggleList(): void {
  if (isNarrow() || !listOpen.get()) {
    focusPane("list");
  } else {
    leave("list");
    listOpen.set(false);
  }
}

export function togglePanel(): void {
  const { open, minimised } = panel.get();
  if (isNarrow() || !open || minimised) {
    focusPane("chat");
  } else {
    closePanel();
  }
}

export function closePanel(): void {
  leave("chat");
  changePanel({ open: false });
}

export function toggleFloating(): void {
  changePanel({ open: true, floating: !panel.get().floating, minimised: false });
}

/** A pane that closes hands the focus, if it has it, to the button that opens it again. */
function leave(pane: keyof typeof TOGGLE_IDS): void {
  if (document.activeElement?.closest(`.pane-${pane}`)) {
    document.getElementById(TOGGLE_IDS[pane])?.focus();
  }
}
