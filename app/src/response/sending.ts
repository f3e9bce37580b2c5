import { keys, queryClient } from "../api/cache";
import { http, route } from "../api/http";
import type { Exchange } from "../api/types";
import { messageOf } from "../base/format";
import { Store, useStore } from "../base/store";
import { requireSaved } from "../drafts/pendingEdits";
import { showError } from "../ui/Toasts";
import { forgetEndedStream } from "./events/liveStreams";

interface SendState {
  sending: boolean;
  /** By `performance.now()`; null unless sending. */
  startedAt: number | null;
  /** Why Dashbot didn't get to send. A failure to reach the API is in the exchange instead. */
  refusal: string | null;
}

const IDLE: SendState = { sending: false, startedAt: null, refusal: null };

/** By request id, so that a send goes on while another request is shown. */
const states = new Store<Record<string, SendState>>({});
/** The requests whose edits are still being saved. The server has no send of theirs to cancel yet. */
const preparing = new Set<string>();

export function useSendState(requestId: string): SendState {
  return useStore(states)[requestId] ?? IDLE;
}

export async function send(requestId: string): Promise<void> {
  if (states.get()[requestId]?.sending) {
    return;
  }
  forgetEndedStream(requestId);
  setState(requestId, { sending: true, startedAt: performance.now(), refusal: null });
  try {
    if (await prepare(requestId)) {
      const exchange = await http.post<Exchange>(route`/requests/${requestId}/send`);
      await queryClient.cancelQueries({ queryKey: keys.latestExchange(requestId), exact: true });
      queryClient.setQueryData(keys.latestExchange(requestId), exchange);
    }
    setState(requestId, IDLE);
  } catch (error) {
    setState(requestId, { ...IDLE, refusal: messageOf(error) });
  }
  forgetEndedStream(requestId);
}

export function cancelSend(requestId: string): void {
  if (!preparing.delete(requestId)) {
    http.post(route`/requests/${requestId}/cancel`).catch(showError);
  }
}

/** Saves pending edits, and tells whether the send is still wanted. */
async function prepare(requestId: string): Promise<boolean> {
  preparing.add(requestId);
  try {
    await requireSaved(requestId);
    return preparing.has(requestId);
  } finally {
    preparing.delete(requestId);
  }
}

function setState(requestId: string, state: SendState): void {
  states.set({ ...states.get(), [requestId]: state });
}
