import { keys, refresh } from "../api/cache";
import { authorized } from "../api/http";
import { connect, connection, onFrame } from "../api/socket";
import { interruptRunningTurns, receiveChatFrame } from "../chat/turns";
import { hasUnsavedEdits, saveAllEdits } from "../drafts/pendingEdits";
import { subscribeToLog } from "../logs/subscription";
import { watchForErrors } from "../logs/unseen";
import { refreshRequests } from "../requests/requests";
import { refreshTree } from "../requests/treeRefresh";
import { followStreams } from "../response/events/liveStreams";
import { refreshExchanges } from "../response/exchanges";

/** A change's requests are pushed just before its folders. */
let loadingRequests = Promise.resolve();

const REFRESHERS: Record<string, (ids: string[]) => Promise<unknown>> = {
  request: (ids) => {
    loadingRequests = refreshRequests(ids);
    return loadingRequests;
  },
  folder: () => refreshTree(loadingRequests),
  token: () => refresh(keys.tokens),
  // Which token an auth has depends on the variables in it.
  environment: () => Promise.all([keys.environments, keys.tokens].map(refresh)),
  exchange: refreshExchanges,
  thread: (ids) => Promise.all(ids.map((id) => refresh(keys.thread(id)))),
  settings: () => Promise.all([keys.settings, keys.model, keys.tokens].map(refresh)),
};

/** Keeps the page and the server in step for as long as the page is open. */
export function startLiveUpdates(): void {
  onFrame((frame) => {
    if (frame.type === "changed") {
      void REFRESHERS[frame.kind]?.(frame.ids);
    } else if (frame.type !== "log" && frame.type !== "subscribed" && frame.type !== "stream") {
      void receiveChatFrame(frame);
    }
  });
  subscribeToLog();
  watchForErrors();
  followStreams();

  connection.subscribe(() => {
    if (connection.get() === "open") {
      authorized.set(true);
      // Either side may have changed while there was no socket to tell.
      void refresh(keys.everything);
      void saveAllEdits();
    } else {
      interruptRunningTurns();
      // A WebSocket doesn't say why it was refused, but an HTTP call notices a 401.
      void refresh(keys.settings);
    }
  });

  window.addEventListener("beforeunload", (event) => {
    if (hasUnsavedEdits()) {
      void saveAllEdits();
      event.preventDefault();
    }
  });

  connect();
}
