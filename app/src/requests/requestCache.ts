import { cacheItem, keys, queryClient, refresh, uncacheItem } from "../api/cache";
import { hasStatus, http, route } from "../api/http";
import type { ApiRequest } from "../api/types";
import { Store } from "../base/store";
import { selectedRequestId } from "./selection";

/** Past this many changed requests, loading the list takes fewer round trips than loading each. */
const MOST_LOADED_SINGLY = 25;

/** By id, each request's place in the order of creation. It outlasts a delete, so that Undo needs no reload. */
let ranks = new Map<string, number>();

/** While a long list first loads, its start and the selected request, so that work can begin. */
export const firstRequests = new Store<ApiRequest[] | undefined>(undefined);

export async function listRequests({ signal }: { signal: AbortSignal }): Promise<ApiRequest[]> {
  let isStartShown = queryClient.getQueryData(keys.requests) !== undefined;
  const requests = await http.list<ApiRequest>("/requests", (start) => {
    signal.throwIfAborted();
    if (!isStartShown) {
      isStartShown = true;
      void showStart([...start]);
    }
  });
  ranks = new Map(requests.map(({ id }, index) => [id, index]));
  return requests;
}

async function showStart(start: ApiRequest[]): Promise<void> {
  const id = selectedRequestId();
  const lacking = id !== null && !start.some((request) => request.id === id);
  // If this fails, so will the list, which reports it.
  const selected = lacking ? await loadUnlessDeleted(id).catch(() => null) : null;
  firstRequests.set(selected ? [...start, selected] : start);
}

export function cachedRequests(): ApiRequest[] {
  return queryClient.getQueryData<ApiRequest[]>(keys.requests) ?? [];
}

export function cacheRequest(request: ApiRequest): ApiRequest {
  const rank = ranks.get(request.id) ?? ranks.size;
  ranks.set(request.id, rank);
  const start = firstRequests.get();
  if (start && cachedRequests().length === 0 && !start.some(({ id }) => id === request.id)) {
    firstRequests.set([...start, request]);
  }
  cacheItem(keys.requests, request, ({ id }) => (ranks.get(id) ?? 0) > rank);
  return request;
}

/** Brings the list up to date. A change to a few requests loads only those. */
export async function refreshRequests(changedIds: string[]): Promise<void> {
  if (changedIds.length > MOST_LOADED_SINGLY) {
    return refresh(keys.requests);
  }
  try {
    const loaded = await Promise.all(changedIds.map(loadUnlessDeleted));
    const unplaced = loaded.filter((request) => request && !ranks.has(request.id));
    // Only the list tells the order of several new ones, or the place of an old one that is back.
    if (unplaced.length > 1 || unplaced.some((request) => request?.revision !== 1)) {
      return await refresh(keys.requests);
    }
    for (const [index, id] of changedIds.entries()) {
      const request = loaded[index];
      if (request) {
        cacheRequest(request);
      } else {
        uncacheItem(keys.requests, id);
      }
    }
  } catch {
    await refresh(keys.requests);
  }
}

async function loadUnlessDeleted(id: string): Promise<ApiRequest | null> {
  try {
    return await http.get(route`/requests/${id}`);
  } catch (error) {
    if (hasStatus(error, 404)) {
      return null;
    }
    throw error;
  }
}
