import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { cacheItem, keys, queryClient } from "../api/cache";
import { http } from "../api/http";
import type { ApiRequest, Auth, FolderSettings } from "../api/types";
import { Store } from "../base/store";
import { Drafts } from "../drafts/Drafts";
import { lineageOf } from "./paths";

/** The path of the folder whose dialog is open. */
export const editedFolder = new Store<string | null>(null);

export const folderDrafts = new Drafts<FolderSettings>({
  load: async (path) => settingsOf(path, await listFolders()),
  save: async ({ path, auth, revision }) => {
    const saved = knownByPath(await http.put<FolderSettings>("/folders", { path, auth, revision }));
    cacheItem(keys.folders, saved);
    return saved;
  },
});

/** The folders that have settings. */
export function useFolders() {
  return useQuery({ queryKey: keys.folders, queryFn: listFolders });
}

export function settingsOf(path: string, folders: FolderSettings[]): FolderSettings {
  return folders.find((folder) => folder.path === path) ?? { id: path, revision: 0, path, auth: { type: "inherit" } };
}

export function editFolder(path: string): void {
  // Undoing an import removes its folder's settings, and their revisions then start again.
  folderDrafts.forgetIfSaved(path);
  editedFolder.set(path);
}

/** Undefined until the folders are loaded. The source is the nearest folder, from the path up, with auth of its own. */
export function useInheritance(path: string): { source: FolderSettings | undefined } | undefined {
  const folders = useFolders().data;
  return useMemo(() => folders && { source: authSourceOf(path, folders) }, [path, folders]);
}

export function authSourceOf(
  path: string,
  folders = queryClient.getQueryData<FolderSettings[]>(keys.folders) ?? [],
): FolderSettings | undefined {
  return lineageOf(path)
    .map((level) => settingsOf(level, folders))
    .find(({ auth }) => auth.type !== "inherit");
}

/** The auth that the request is sent with. */
export function useEffectiveAuth({ auth, folder }: ApiRequest): Auth | undefined {
  const inheritance = useInheritance(folder);
  return auth.type === "inherit" ? inheritance?.source?.auth : auth;
}

async function listFolders(): Promise<FolderSettings[]> {
  return (await http.list<FolderSettings>("/folders")).map(knownByPath);
}

/** A folder has no id from the server before its first save, and a draft needs one from the start. */
function knownByPath(folder: FolderSettings): FolderSettings {
  return { ...folder, id: folder.path };
}
