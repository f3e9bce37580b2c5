import { skipToken, useQuery } from "@tanstack/react-query";
import { keys, queryClient, refresh } from "../api/cache";
import { http, route } from "../api/http";
import type { Exchange, ExchangeSummary, Page } from "../api/types";

/** Its data is null for a request that was never sent. */
export function useLatestExchange(requestId: string) {
  const queryKey = keys.latestExchange(requestId);
  return useQuery({
    queryKey,
    // An exchange never changes, so its body is loaded only if another has become the latest.
    queryFn: async () => {
      const [latest] = (await http.get<Page<ExchangeSummary>>(route`/requests/${requestId}/history?limit=1`)).items;
      const cached = queryClient.getQueryData<Exchange | null>(queryKey);
      if (!latest) {
        return null;
      }
      return cached?.id === latest.id ? cached : loadExchange(latest.id);
    },
  });
}

/** An earlier send, which is kept only while it is shown. */
export function useExchange(id: string | null) {
  return useQuery({
    queryKey: [...keys.exchanges, { id }],
    queryFn: id ? () => loadExchange(id) : skipToken,
    gcTime: 0,
  });
}

export function refreshExchanges(): Promise<void> {
  return refresh(keys.exchanges);
}

function loadExchange(id: string): Promise<Exchange> {
  return http.get(route`/exchanges/${id}`);
}
