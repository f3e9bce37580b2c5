import { useQuery } from "@tanstack/react-query";
import { keys } from "../api/cache";
import { http, route } from "../api/http";
import type { ApiRequest, Doc } from "../api/types";
import { Store } from "../base/store";
import { saveAllEdits } from "../drafts/pendingEdits";
import { formatPath } from "../folders/paths";
import { titleOf } from "../requests/requests";

export interface DocSubject {
  title: string;
  /** The route that writes its documentation. */
  path: string;
}

/** What the documentation dialog shows, if it is open. */
export const documented = new Store<DocSubject | null>(null);

export function documentRequest(request: ApiRequest): void {
  documented.set({ title: titleOf(request), path: route`/requests/${request.id}/doc` });
}

export function documentFolder(folder: string): void {
  documented.set({ title: formatPath(folder), path: route`/doc?folder=${folder}` });
}

export function useDoc({ path }: DocSubject) {
  return useQuery({
    queryKey: keys.generated(path),
    queryFn: () => saveAllEdits().then(() => http.get<Doc>(path)),
    gcTime: 0,
  });
}
