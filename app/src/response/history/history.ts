import { useInfiniteQuery } from "@tanstack/react-query";
import { keys, refresh } from "../../api/cache";
import { refreshWorkspace, undoChange } from "../../api/changes";
import { http, route } from "../../api/http";
import type { Change, ExchangeSummary, Page } from "../../api/types";
import { requireSaved } from "../../drafts/pendingEdits";
import { showToast } from "../../ui/Toasts";
import { formatMoment } from "../outcome";

export function useHistory(requestId: string) {
  return useInfiniteQuery({
    queryKey: [...keys.latestExchange(requestId), "history"],
    queryFn: ({ pageParam }) =>
      http.get<Page<ExchangeSummary>>(
        route`/requests/${requestId}/history?limit=50` + (pageParam && route`&after=${pageParam}`),
      ),
    initialPageParam: "",
    getNextPageParam: (page) => page.next,
  });
}

export async function restoreRequest(requestId: string, send: { id: string; time: string }): Promise<void> {
  // Saved first, so that Undo brings back what was on screen.
  await requireSaved(requestId);
  const { changeId } = await http.post<Change>(route`/exchanges/${send.id}/restore`);
  await refreshWorkspace();
  showToast(`Restored the request of ${formatMoment(send.time)}`, () => undoChange(changeId));
}

export async function deleteExchange(id: string): Promise<void> {
  await http.delete(route`/exchanges/${id}`);
  await refresh(keys.exchanges);
}

export async function clearHistory(requestId: string): Promise<void> {
  await http.delete(route`/requests/${requestId}/exchanges`);
  await refresh(keys.exchanges);
}
