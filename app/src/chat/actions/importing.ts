import { keys, queryClient, refresh } from "../../api/cache";
import { http, route } from "../../api/http";
import type { Action, ApiRequest, Reply } from "../../api/types";
import { requireSaved } from "../../drafts/pendingEdits";
import { revealFolders } from "../../requests/openFolders";
import { returnToEnd } from "../useFollowEnd";
import { apply } from "./applying";

/** About what the list has room for. A larger import is better seen as its folders. */
const MOST_REVEALED = 25;

/** Selects nothing, since another request's thread would hide the result and its Undo. */
export async function importOperations({ threadId }: Reply, { id }: Action, operations: string[]): Promise<void> {
  const body = operations.length > 0 ? { operations } : undefined;
  const { requestIds } = await apply(route`/actions/${id}/apply`, threadId, body);
  if (requestIds.length <= MOST_REVEALED) {
    const requests = queryClient.getQueryData<ApiRequest[]>(keys.requests) ?? [];
    revealFolders(requests.filter((request) => requestIds.includes(request.id)).map(({ folder }) => folder));
  }
}

/** Adds a reply that offers the operation for the thread's request. */
export async function proposeOperation({ threadId }: Reply, { id }: Action, operation: string): Promise<void> {
  await requireSaved(threadId);
  await http.post<Reply>(route`/actions/${id}/propose`, { operation });
  await refresh(keys.thread(threadId));
  returnToEnd();
}
