import { keys, refresh } from "../../api/cache";
import { undoChange } from "../../api/changes";
import { http, route } from "../../api/http";
import type { Action, Applied, Case } from "../../api/types";
import { showToast } from "../../ui/Toasts";

const SAFE_METHODS = ["GET", "HEAD", "OPTIONS"];

/** The server writes each command, and names any method but GET first. */
export function methodOf({ curl }: Case): string {
  const [, head, named] = /^curl (?:(-I)|-X '?([^\s']+))/.exec(curl) ?? [];
  return head ? "HEAD" : (named ?? "GET");
}

export function canChangeData(each: Case): boolean {
  return !SAFE_METHODS.includes(methodOf(each));
}

/** Leaves the new request unselected, since its thread would hide the cases. */
export async function saveCase({ id }: Action, index: number, name: string): Promise<void> {
  const { changeId } = await http.post<Applied>(route`/actions/${id}/cases/${String(index)}/save`);
  await refresh(keys.requests);
  showToast(`Saved “${name}” as a request`, () => undoChange(changeId));
}
