import type { ComponentType } from "react";
import { unreachable } from "../api/http";
import { connection } from "../api/socket";
import { Store, useStore } from "../base/store";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { showError } from "../ui/Toasts";

type DialogView = ComponentType<{ onClose: () => void }>;

const shown = new Store<DialogView | null>(null);

export function openDialog(view: DialogView): void {
  shown.set(view);
}

export function openModelSettings(): void {
  loadDialog(() => import("../model/ModelDialog"));
}

export function openThreadSearch(): void {
  loadDialog(() => import("../chat/search/SearchDialog"));
}

export function openShortcuts(): void {
  loadDialog(() => import("../palette/ShortcutsDialog"));
}

function loadDialog(load: () => Promise<{ default: DialogView }>): void {
  // A browser may remember a failed import until the page is reloaded.
  if (connection.get() === "lost") {
    showError(unreachable());
  } else {
    load().then((module) => openDialog(module.default), showError);
  }
}

/** The dialog that a command opened, if any. */
export function OpenDialog() {
  const View = useStore(shown);
  return (
    View && (
      <ErrorBoundary>
        <View onClose={() => shown.set(null)} />
      </ErrorBoundary>
    )
  );
}
