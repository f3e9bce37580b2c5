import { useQuery } from "@tanstack/react-query";
import { cacheItem, keys, queryClient, refresh, uncacheItem } from "../api/cache";
import { undoChange } from "../api/changes";
import { http, route } from "../api/http";
import type { ApiRequest, Change } from "../api/types";
import { Drafts } from "../drafts/Drafts";
import { showToast } from "../ui/Toasts";
import { isSelected, selectRequest, useSelectedId } from "./selection";

/** Past this many changed requests, loading the list takes fewer round trips than loading each. */
const MOST_LOADED_SINGLY = 10;

export const requestDrafts = new Drafts<ApiRequest>({
  load: async (id) => cached(await http.get(route`/requests/${id}`)),
  save: async (request) => cached(await http.put(route`/requests/${request.id}`, request)),
});

export function useRequests() {
  return useQuery({ queryKey: keys.requests, queryFn: () => http.list<ApiRequest>("/requests") });
}

export function useSelectedRequest(): ApiRequest | undefined {
  const id = useSelectedId();
  return useRequests().data?.find((request) => request.id === id);
}

export function titleOf(request: ApiRequest): string {
  return request.name || request.url || "Untitled request";
}

export async function createRequest(fields: Partial<ApiRequest> = {}): Promise<void> {
  const request = cached(await http.post("/requests", fields));
  selectRequest(request.id);
}

export async function deleteRequest(request: ApiRequest): Promise<void> {
  // Saved first, so that Undo brings back what was on screen.
  const draft = requestDrafts.of(request);
  await draft.save();
  const { changeId } = await http.delete<Change>(route`/requests/${request.id}`);
  draft.discard();
  if (isSelected(request.id)) {
    selectRequest(null);
  }
  uncacheItem(keys.requests, request.id);
  showToast(`Deleted “${titleOf(request)}”`, async () => {
    await undoChange(changeId);
    selectRequest(request.id);
  });
}

/** Brings the list up to date. Edits, which come with every pause in typing, don't load the whole of it. */
export async function refreshRequests(changedIds: string[]): Promise<void> {
  const listed = new Set(queryClient.getQueryData<ApiRequest[]>(keys.requests)?.map(({ id }) => id));
  const few = changedIds.length > 0 && changedIds.length <= MOST_LOADED_SINGLY;
  if (!few || !changedIds.every((id) => listed.has(id))) {
    return refresh(keys.requests);
  }
  try {
    await Promise.all(changedIds.map(async (id) => cached(await http.get(route`/requests/${id}`))));
  } catch {
    // Most likely one was deleted; the list tells.
    await refresh(keys.requests);
  }
}

function cached(request: ApiRequest): ApiRequest {
  cacheItem(keys.requests, request);
  return request;
}
