import { useQuery } from "@tanstack/react-query";
import { keys } from "../api/cache";
import { http, route } from "../api/http";
import type { ApiRequest } from "../api/types";
import { useStore } from "../base/store";
import { Drafts } from "../drafts/Drafts";
import { cacheRequest, firstRequests, listRequests } from "./requestCache";
import { selectRequest, useSelectedId } from "./selection";

export { refreshRequests } from "./requestCache";

// Sharing compares by position, so one delete would have it walk through every later request.
const REQUESTS_QUERY = { queryKey: keys.requests, queryFn: listRequests, structuralSharing: false };

export const requestDrafts = new Drafts<ApiRequest>({
  load: async (id) => cacheRequest(await http.get(route`/requests/${id}`)),
  save: async (request) => cacheRequest(await http.put(route`/requests/${request.id}`, request)),
});

export function useRequests() {
  return useQuery({ ...REQUESTS_QUERY, placeholderData: useStore(firstRequests) });
}

/** Renders again only when that one request changes. */
export function useSelectedRequest(): ApiRequest | undefined {
  const id = useSelectedId();
  const select = (requests: ApiRequest[]) => requests.find((request) => request.id === id);
  return useQuery({ ...REQUESTS_QUERY, placeholderData: useStore(firstRequests), select }).data;
}

export function titleOf(request: ApiRequest): string {
  return request.name || request.url || "Untitled request";
}

export async function createRequest(fields: Partial<ApiRequest> = {}): Promise<void> {
  const request = cacheRequest(await http.post("/requests", fields));
  selectRequest(request.id);
}
