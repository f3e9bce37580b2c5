import { Store } from "../base/store";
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
