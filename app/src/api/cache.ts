import { QueryClient, type QueryKey } from "@tanstack/react-query";
import type { OAuth2, Revisioned } from "./types";

// The server says what changed, so nothing goes stale with time. It is usually on this computer, so the browser's
// idea of being offline doesn't count.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { staleTime: Number.POSITIVE_INFINITY, retry: false, networkMode: "always" },
    mutations: { networkMode: "always" },
  },
});

export const keys = {
  everything: [],
  requests: ["requests"],
  environments: ["environments"],
  folders: ["folders"],
  tokens: ["tokens"],
  allTokens: ["tokens", "all"],
  tokenFor: (auth: OAuth2) => ["tokens", auth],
  settings: ["settings"],
  model: ["model"],
  modelSetup: ["model-setup"],
  threadSearch: (query: string) => ["thread-search", query],
  exchanges: ["exchanges"],
  latestExchange: (requestId: string) => ["exchanges", requestId],
  thread: (threadId: string) => ["threads", threadId],
  unseenErrors: ["unseen-errors"],
  prompts: (messageId: string) => ["prompts", messageId],
  dynamicVariables: ["dynamic-variables"],
  languages: ["languages"],
  generated: (path: string) => ["generated", path],
} as const;

/** Loads what is on screen under a key again, and the rest when it is next shown. */
export async function refresh(queryKey: QueryKey): Promise<void> {
  // Invalidating restarts only loads that would replace data, yet a first load may predate the change too.
  await queryClient.cancelQueries({
    queryKey,
    predicate: (query) => query.state.data === undefined || !query.isActive(),
  });
  await queryClient.invalidateQueries({ queryKey });
}

/** Puts an item into a cached list, unless the list has a later revision of it. A new one goes before the first that `follows` it. */
export function cacheItem<T extends Revisioned>(queryKey: QueryKey, item: T, follows?: (other: T) => boolean): void {
  updateList<T>(queryKey, (items) => {
    const index = items.findIndex(({ id }) => id === item.id);
    const cached = items[index];
    if (cached) {
      return cached.revision < item.revision ? items.with(index, item) : items;
    }
    const place = follows ? items.findIndex(follows) : -1;
    return items.toSpliced(place < 0 ? items.length : place, 0, item);
  });
}

export function uncacheItem(queryKey: QueryKey, id: string): void {
  updateList(queryKey, (items) => items.filter((item) => item.id !== id));
}

function updateList<T extends Revisioned>(queryKey: QueryKey, update: (items: T[]) => T[]): void {
  queryClient.setQueryData<T[]>(queryKey, (items) => items && update(items));
  if (queryClient.isFetching({ queryKey }) > 0) {
    // The load under way would put the older list back.
    void refresh(queryKey);
  }
}
