import type { ApiRequest } from "../api/types";
import { isWithin, joinPath, lastNameOf, parentOf } from "../folders/paths";
import { deleteFolder, deleteRequest, duplicateFolder, duplicateRequest, moveFolder, moveRequest } from "./arranging";
import { titleOf } from "./requests";

/** A request, or a folder's path. */
export type Item = ApiRequest | string;

export function nameOfItem(item: Item): string {
  return typeof item === "string" ? lastNameOf(item) : titleOf(item);
}

/** The path of the folder that it is in. */
export function homeOf(item: Item): string {
  return typeof item === "string" ? parentOf(item) : item.folder;
}

export function canMove(item: Item, folder: string): boolean {
  return folder !== homeOf(item) && !(typeof item === "string" && isWithin(folder, item));
}

export function moveItem(item: Item, folder: string): Promise<void> {
  return typeof item === "string" ? moveFolder(item, joinPath(folder, lastNameOf(item))) : moveRequest(item, folder);
}

export function duplicateItem(item: Item): Promise<void> {
  return typeof item === "string" ? duplicateFolder(item) : duplicateRequest(item);
}

export function deleteItem(item: Item): Promise<void> {
  return typeof item === "string" ? deleteFolder(item) : deleteRequest(item);
}
