import { useQuery } from "@tanstack/react-query";
import { keys, refresh } from "../api/cache";
import { apiUrl, http, route } from "../api/http";
import type { Message } from "../api/types";
import { download } from "../ui/download";

/** Every other thread has the id of its request. */
export const GLOBAL_THREAD = "global";

export function threadQuery(threadId: string) {
  return {
    queryKey: keys.thread(threadId),
    queryFn: () => http.list<Message>(route`/threads/${threadId}/messages`),
  };
}

export function useThread(threadId: string) {
  return useQuery(threadQuery(threadId));
}

export async function clearThread(threadId: string): Promise<void> {
  await http.delete(route`/threads/${threadId}/messages`);
  await refresh(keys.thread(threadId));
}

export function exportThread(threadId: string, format: "json" | "markdown"): void {
  const fileName = format === "json" ? "dashbot-thread.json" : "dashbot-thread.md";
  download(apiUrl(route`/threads/${threadId}/export?format=${format}`), fileName);
}
