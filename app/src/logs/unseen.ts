import { useQuery } from "@tanstack/react-query";
import { keys, queryClient, refresh } from "../api/cache";
import { http } from "../api/http";
import type { LogEntry, Page } from "../api/types";
import { readStored, writeStored } from "../base/storage";
import { useStore } from "../base/store";
import { logsOpen } from "./drawer";
import { type LogNews, onLogFrame } from "./subscription";

export const MOST_COUNTED = 99;
const STORAGE_KEY = "dashbot.logs.seen";

let newestId = 0;
let seenId = recall();

/** How many errors were logged since the log was last open, up to one more than `MOST_COUNTED`. */
export function useUnseenErrors(): number {
  const open = useStore(logsOpen);
  const { data = 0 } = useQuery({ queryKey: keys.unseenErrors, queryFn: count, enabled: !open });
  return open ? 0 : data;
}

export function watchForErrors(): void {
  onLogFrame(receive);
  logsOpen.subscribe(() => {
    if (logsOpen.get()) {
      remember(Math.max(seenId, newestId));
      queryClient.setQueryData(keys.unseenErrors, 0);
    }
    void refresh(keys.unseenErrors);
  });
}

function receive(frame: LogNews): void {
  newestId = frame.type === "subscribed" ? frame.lastId : Math.max(newestId, frame.entries.at(-1)?.id ?? 0);
  if (logsOpen.get()) {
    remember(newestId);
  } else if (frame.type === "subscribed" && seenId > newestId) {
    // Another workspace is served at this address now.
    remember(0);
    void refresh(keys.unseenErrors);
  } else if (frame.type === "subscribed" || frame.skipped || frame.cleared || frame.entries.some(isError)) {
    void refresh(keys.unseenErrors);
  }
}

function isError(entry: LogEntry): boolean {
  return entry.level === "error";
}

async function count(): Promise<number> {
  const page = await http.get<Page<LogEntry>>(`/logs?level=error&after=${seenId}&limit=${MOST_COUNTED + 1}`);
  return page.items.length;
}

function recall(): number {
  return Number.parseInt(readStored(STORAGE_KEY) ?? "", 10) || 0;
}

function remember(id: number): void {
  seenId = id;
  writeStored(STORAGE_KEY, String(id));
}
