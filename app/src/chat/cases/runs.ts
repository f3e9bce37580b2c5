import { keys, refresh } from "../../api/cache";
import { http, route } from "../../api/http";
import type { Exchange } from "../../api/types";
import { Store, useStore } from "../../base/store";
import { requireSaved } from "../../drafts/pendingEdits";

interface Run {
  /** The index of the case that is being sent. */
  current: number | null;
  /** Those to be sent after it. */
  waiting: number[];
  /** By index. The server keeps each case's verdict, but not its response. */
  exchanges: Record<number, Exchange>;
  /** Why Dashbot didn't get to send, which ends the run. */
  error: Error | null;
}

const IDLE: Run = { current: null, waiting: [], exchanges: {}, error: null };

/** By action id, so that a run goes on while another thread is shown. */
const runs = new Store<Record<string, Run>>({});

export function useRun(actionId: string): Run {
  return useStore(runs)[actionId] ?? IDLE;
}

/** Sends cases one after another, behind any that are waiting. Never rejects. */
export async function runCases(threadId: string, actionId: string, indexes: number[]): Promise<void> {
  const { current, waiting } = runOf(actionId);
  update(actionId, {
    waiting: [...new Set([...waiting, ...indexes])].filter((index) => index !== current),
    error: null,
  });
  if (current !== null) {
    return;
  }
  try {
    for (let index = takeNext(actionId); index !== null; index = takeNext(actionId)) {
      await requireSaved(threadId);
      const path = route`/actions/${actionId}/cases/${String(index)}/run`;
      const { exchange } = await http.post<{ exchange: Exchange }>(path);
      await refresh(keys.thread(threadId));
      update(actionId, { exchanges: { ...runOf(actionId).exchanges, [index]: exchange } });
    }
  } catch (error) {
    update(actionId, { current: null, waiting: [], error: error as Error });
  }
}

/** The case that is under way still gets its result, since the API has it already. */
export function stopRun(actionId: string): void {
  update(actionId, { waiting: [] });
}

function takeNext(actionId: string): number | null {
  const [current = null, ...waiting] = runOf(actionId).waiting;
  update(actionId, { current, waiting });
  return current;
}

function runOf(actionId: string): Run {
  return runs.get()[actionId] ?? IDLE;
}

function update(actionId: string, patch: Partial<Run>): void {
  runs.set({ ...runs.get(), [actionId]: { ...runOf(actionId), ...patch } });
}
