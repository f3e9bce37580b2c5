import { Store } from "../base/store";
import { isWithin, parentOf } from "../folders/paths";
import { pathsTo } from "./folders";

/** By path, the folders that were opened or closed in this page. */
export const folderChoices = new Store<ReadonlyMap<string, boolean>>(new Map());

/** At first only the top folders are open, which shows a spec as its tags. */
export function isOpenAtFirst(path: string): boolean {
  return !path.includes("/");
}

export function setFolderOpen(path: string, open: boolean): void {
  folderChoices.set(new Map(folderChoices.get()).set(path, open));
}

/** Opens the folders, and those around them. */
export function revealFolders(folders: string[]): void {
  const opened = folders.flatMap(pathsTo).map((path) => [path, true] as const);
  folderChoices.set(new Map([...folderChoices.get(), ...opened]));
}

/** The folder that was last made or moved, which the tree scrolls to until another request is selected. */
export const soughtFolder = new Store<string | null>(null);

/** Keeps a folder and those in it open or closed under its new path, and opens the ones around it. */
export function carryFolderChoices(from: string, to: string): void {
  const choices = [[from, isOpenAtFirst(from)] as const, ...folderChoices.get()];
  const carried = choices
    .filter(([path]) => isWithin(path, from))
    .map(([path, open]) => [to + path.slice(from.length), open] as const);
  folderChoices.set(new Map([...folderChoices.get(), ...carried]));
  revealFolders([parentOf(to)]);
}
