import { keys, refresh } from "../../api/cache";
import { refreshWorkspace, undoChange } from "../../api/changes";
import { http, route } from "../../api/http";
import type { Action, Applied, Reply } from "../../api/types";
import { requireSaved } from "../../drafts/pendingEdits";
import { selectRequest } from "../../requests/selection";

export function hasEffect({ action }: Action): boolean {
  return action !== "other";
}

export function isImport({ action }: Action): boolean {
  return action === "import_now_openapi";
}

export function asksForFile({ action, target }: Action): boolean {
  return action === "other" && target === "attachment";
}

/** Whether several actions are left to apply, none of them an alternative to another. */
export function canApplyAll({ actions }: Reply): boolean {
  const bothTargets = actions.some(createsRequest) && actions.some(({ field }) => field === "apply_to_selected");
  const alternatives = bothTargets || actions.some(isImport);
  return !alternatives && actions.filter((action) => hasEffect(action) && action.status !== "applied").length > 1;
}

export function applyAction(reply: Reply, action: Action): Promise<void> {
  return applyAndShow(route`/actions/${action.id}/apply`, reply.threadId, createsRequest(action));
}

export function applyAll(reply: Reply): Promise<void> {
  return applyAndShow(route`/messages/${reply.id}/apply`, reply.threadId, reply.actions.some(createsRequest));
}

export async function undoApplied({ threadId }: Reply, changeId: string): Promise<void> {
  await requireSaved(threadId);
  await undoChange(changeId);
  await refresh(keys.thread(threadId));
}

/** Resolves once the workspace and the thread on screen show the change. */
export async function apply(path: string, threadId: string, body?: object): Promise<Applied> {
  await requireSaved(threadId);
  const applied = await http.post<Applied>(path, body);
  await Promise.all([refreshWorkspace(), refresh(keys.thread(threadId))]);
  return applied;
}

async function applyAndShow(path: string, threadId: string, selectCreated: boolean): Promise<void> {
  const { requestIds } = await apply(path, threadId);
  const created = requestIds.find((id) => id !== threadId);
  if (selectCreated && created) {
    selectRequest(created);
  }
}

function createsRequest({ field }: Action): boolean {
  return field === "apply_to_new";
}
