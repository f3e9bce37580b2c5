import type { ApiRequest } from "../api/types";
import { lastNameOf, parentOf } from "../folders/paths";
import type { TreeRow } from "../ui/tree/rows";

export interface Folder {
  name: string;
  path: string;
  /** The requests in it and in its folders. */
  count: number;
  /** In the order of creation, a folder standing where its first request would. */
  children: (Folder | ApiRequest)[];
}

export type ListRow = TreeRow & ({ folder: Folder; expanded: boolean } | { request: ApiRequest });

/** The paths of the folders around a request, outermost first: "a/b" gives "a" and "a/b". */
export function pathsTo(folder: string): string[] {
  const names = folder.split("/").filter((name) => name.trim() !== "");
  return names.map((_, index) => names.slice(0, index + 1).join("/"));
}

/** The nameless folder that holds everything. `kept` are the paths of folders that exist even when empty. */
export function treeOf(requests: ApiRequest[], kept: string[]): Folder {
  const root: Folder = { name: "", path: "", count: 0, children: [] };
  const byPath = new Map<string, Folder>();
  const lineages = new Map<string, Folder[]>();

  function folderAt(path: string): Folder {
    let folder = byPath.get(path);
    if (!folder) {
      folder = { name: lastNameOf(path), path, count: 0, children: [] };
      byPath.set(path, folder);
      (byPath.get(parentOf(path)) ?? root).children.push(folder);
    }
    return folder;
  }

  /** From the root down. Remembered, since thousands of requests share a few paths. */
  function foldersTo(path: string): Folder[] {
    const lineage = lineages.get(path) ?? [root, ...pathsTo(path).map(folderAt)];
    lineages.set(path, lineage);
    return lineage;
  }

  for (const request of requests) {
    const lineage = foldersTo(request.folder);
    for (const folder of lineage) {
      folder.count++;
    }
    lineage.at(-1)?.children.push(request);
  }
  for (const path of kept) {
    foldersTo(path);
  }
  return root;
}

export function rowsOf(root: Folder, isOpen: (path: string) => boolean): ListRow[] {
  const rows: ListRow[] = [];
  function add({ children }: Folder, level: number) {
    const siblings = children.length;
    children.forEach((child, index) => {
      const position = index + 1;
      if (!("children" in child)) {
        rows.push({ key: child.id, level, position, siblings, request: child });
        return;
      }
      const expanded = isOpen(child.path);
      rows.push({ key: `/${child.path}`, level, position, siblings, folder: child, expanded });
      if (expanded) {
        add(child, level + 1);
      }
    });
  }
  add(root, 1);
  return rows;
}
