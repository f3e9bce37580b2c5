import { useQuery } from "@tanstack/react-query";
import { keys, queryClient, refresh } from "../api/cache";
import { http, route } from "../api/http";
import type { Exchange, Page } from "../api/types";

/** Its data is null for a request that was never sent. */
export function useLatestExchange(requestId: string) {
  return useQuery({
    queryKey: keys.latestExchange(requestId),
    queryFn: async () => {
      const page = await http.get<Page<Exchange>>(route`/requests/${requestId}/exchanges?limit=1`);
      return page.items[0] ?? null;
    },
  });
}

/** Spares loading a large body a second time when the news is of this window's own send. */
export async function refreshExchanges(changedIds: string[]): Promise<void> {
  const cached = queryClient.getQueriesData<Exchange | null>({ queryKey: keys.exchanges });
  if (!changedIds.every((id) => cached.some(([, exchange]) => exchange?.id === id))) {
    await refresh(keys.exchanges);
  }
}
