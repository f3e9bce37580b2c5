import type { ApiRequest } from "../api/types";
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

/** The nameless folder that holds everything. */
export function treeOf(requests: ApiRequest[]): Folder {
  const root: Folder = { name: "", path: "", count: requests.length, children: [] };
  const byPath = new Map<string, Folder>();
  for (const request of requests) {
    let parent = root;
    for (const path of pathsTo(request.folder)) {
      let folder = byPath.get(path);
      if (!folder) {
        folder = { name: path.slice(path.lastIndexOf("/") + 1), path, count: 0, children: [] };
        byPath.set(path, folder);
        parent.children.push(folder);
      }
      folder.count++;
      parent = folder;
    }
    parent.children.push(request);
  }
  return root;
}

export function rowsOf({ children }: Folder, isOpen: (path: string) => boolean, level = 1): ListRow[] {
  return children.flatMap((child, index): ListRow[] => {
    const place = { level, position: index + 1, siblings: children.length };
    if (!("children" in child)) {
      return [{ ...place, key: child.id, request: child }];
    }
    const expanded = isOpen(child.path);
    const row = { ...place, key: `/${child.path}`, folder: child, expanded };
    return expanded ? [row, ...rowsOf(child, isOpen, level + 1)] : [row];
  });
}
