import type { KeyboardEvent } from "react";

export const TAB_STOP = '[role="treeitem"][tabindex="0"]';

/** For the search box above a tree, in the same pane or dialog. */
export function enterTreeOnArrowDown(event: KeyboardEvent): void {
  if (event.key === "ArrowDown" && !event.nativeEvent.isComposing) {
    event.preventDefault();
    event.currentTarget.closest('nav, [role="dialog"]')?.querySelector<HTMLElement>(TAB_STOP)?.focus();
  }
}
