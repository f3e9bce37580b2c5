import { useEffect } from "react";
import { openShortcuts } from "../shell/dialogs";
import { toggleList, togglePanel } from "../shell/panes";
import { IS_APPLE } from "./keys";
import { openPalette } from "./Palette";

const WITH_MODIFIER: Record<string, () => void> = { k: openPalette, b: toggleList, j: togglePanel };

/** Listens on the whole page, except over a dialog or a menu and where a control has used the key itself. */
export function useShortcuts(): void {
  useEffect(() => {
    window.addEventListener("keydown", runShortcut);
    return () => window.removeEventListener("keydown", runShortcut);
  }, []);
}

function runShortcut(event: KeyboardEvent): void {
  const run = commandOf(event);
  if (!run || event.defaultPrevented) {
    return;
  }
  event.preventDefault();
  if (!event.repeat && !document.querySelector('[role="dialog"], [role="menu"]')) {
    run();
  }
}

function commandOf({ key, code, ctrlKey, metaKey, altKey, shiftKey, target }: KeyboardEvent) {
  if (IS_APPLE ? metaKey : ctrlKey) {
    // A layout without Latin letters goes by the key's place.
    const letter = /^[ -~]$/.test(key) ? key : code.replace("Key", "");
    return altKey || shiftKey ? undefined : WITH_MODIFIER[letter.toLowerCase()];
  }
  const typing =
    target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea, select"));
  return key === "?" && !typing ? openShortcuts : undefined;
}
