import { refreshRequests } from "../requests/requestCache";
import { refreshTree } from "../requests/treeRefresh";
import { keys, refresh } from "./cache";
import { http, route } from "./http";
import type { Applied } from "./types";

/** Takes back an apply or a delete. Resolves once the requests, folders and environments on screen show it. */
export async function undoChange(changeId: string): Promise<void> {
  const { requestIds } = await http.post<Applied>(route`/changes/${changeId}/undo`);
  await refreshWorkspace(requestIds);
}

/** Given the ids of the requests that changed, it doesn't load the others. */
export async function refreshWorkspace(requestIds?: string[]): Promise<void> {
  const requests = requestIds ? refreshRequests(requestIds) : refresh(keys.requests);
  await Promise.all([refreshTree(requests), refresh(keys.environments), refresh(keys.settings)]);
}
