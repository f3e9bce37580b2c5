import { keys, refresh } from "../../api/cache";
import { refreshWorkspace, undoChange } from "../../api/changes";
import { http, route } from "../../api/http";
import type { Action, Applied, Reply } from "../../api/types";
import { requireSaved } from "../../drafts/pendingEdits";
import { selectRequest } from "../../requests/selection";
import { GLOBAL_THREAD } from "../threads";

const NOT_EDITS = ["import_now_openapi", "run_cases", "download_doc", "show_languages", "code", "other"];

export function isTest({ action }: Action): boolean {
  return action === "add_test";
}

export function isFailedTest(action: Action): boolean {
  return isTest(action) && action.check.status === "failed";
}

/** The edits that are left to apply. */
export function dueEdits({ actions }: Reply): Action[] {
  return actions.filter(({ action, status }) => !NOT_EDITS.includes(action) && status !== "applied");
}

/** Whether there is a request to send with the edit. The global thread has none but one that the edit creates. */
export function canTry({ threadId }: Reply, edit: Action): boolean {
  return edit.status !== "applied" && !isTest(edit) && (threadId !== GLOBAL_THREAD || createsRequest(edit));
}

/** Whether several edits are worth applying, none of them an alternative to another. */
export function canApplyAll(reply: Reply): boolean {
  const { actions } = reply;
  const bothTargets = actions.some(createsRequest) && actions.some(({ field }) => field === "apply_to_selected");
  const alternatives = bothTargets || actions.some(({ action }) => action === "import_now_openapi");
  return !alternatives && dueEdits(reply).filter((edit) => !isFailedTest(edit)).length > 1;
}

export function applyAction(reply: Reply, action: Action): Promise<void> {
  return applyAndShow(route`/actions/${action.id}/apply`, reply.threadId, createsRequest(action));
}

/** Leaves out tests that fail, which would turn every send red unless the user means them. */
export async function applyAll(reply: Reply): Promise<void> {
  const due = dueEdits(reply);
  if (!due.some(isFailedTest)) {
    return applyAndShow(route`/messages/${reply.id}/apply`, reply.threadId, reply.actions.some(createsRequest));
  }
  for (const edit of due.filter((each) => !isFailedTest(each))) {
    await applyAction(reply, edit);
  }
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
  await Promise.all([refreshWorkspace(applied.requestIds), refresh(keys.thread(threadId))]);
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
