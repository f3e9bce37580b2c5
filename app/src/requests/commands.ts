import { Store } from "../base/store";
import { showError } from "../ui/Toasts";
import type { Item } from "./items";
import { createRequest } from "./requests";

/** What the move dialog is open for. */
export const movedItem = new Store<Item | null>(null);
/** The folder in which the dialog for a new folder makes one. */
export const newFolderParent = new Store<string | null>(null);

/** One in a folder inherits that folder's auth. */
export function newRequest(folder = ""): void {
  createRequest(folder === "" ? {} : { folder, auth: { type: "inherit" } }).catch(showError);
}

export function openNewFolder(parent = ""): void {
  newFolderParent.set(parent);
}

export function openMove(item: Item): void {
  movedItem.set(item);
}
