import { keys, refresh } from "./cache";
import { http, route } from "./http";

/** Takes back an apply or a delete. Resolves once the requests, folders and environments on screen show it. */
export async function undoChange(changeId: string): Promise<void> {
  await http.post(route`/changes/${changeId}/undo`);
  await refreshWorkspace();
}

export async function refreshWorkspace(): Promise<void> {
  await Promise.all([keys.requests, keys.folders, keys.environments, keys.settings].map(refresh));
}
