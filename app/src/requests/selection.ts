import { Store, useStore } from "../base/store";
import { visiblePane } from "../shell/panes";

const selectedId = new Store(readHash());

window.addEventListener("hashchange", () => selectedId.set(readHash()));

/** The request that the address names, which may not exist. */
export function useSelectedId(): string | null {
  return useStore(selectedId);
}

export const selectedRequestId = selectedId.get;

export function isSelected(id: string): boolean {
  return selectedId.get() === id;
}

export function linkTo(id: string): string {
  return `#${new URLSearchParams({ request: id })}`;
}

export function selectRequest(id: string | null): void {
  location.hash = id === null ? "" : linkTo(id);
  selectedId.set(id);
  if (id !== null) {
    visiblePane.set("editor");
  }
}

function readHash(): string | null {
  return new URLSearchParams(location.hash.slice(1)).get("request");
}
