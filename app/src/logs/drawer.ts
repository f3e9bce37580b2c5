import { Store } from "../base/store";
import { visiblePane } from "../shell/panes";

export const DRAWER_ID = "logs";
export const TOGGLE_ID = "logs-toggle";

export const logsOpen = new Store(false);

// In a narrow window the log covers the pane, so it has to make way for one that is asked for.
visiblePane.subscribe(() => {
  if (matchMedia("(width < 900px)").matches) {
    logsOpen.set(false);
  }
});

/** Closing hands the focus, if it was inside, back to the button that opens the log. */
export function toggleLogs(): void {
  if (document.getElementById(DRAWER_ID)?.contains(document.activeElement)) {
    document.getElementById(TOGGLE_ID)?.focus();
  }
  logsOpen.set(!logsOpen.get());
}
