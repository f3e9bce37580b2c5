import { useLayoutEffect } from "react";
import { useStore } from "../base/store";
import { titleOf, useRequests } from "../requests/requests";
import { usePanelShown } from "../shell/panes";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { showThread } from "./jumps";
import { GLOBAL_THREAD } from "./threads";
import { markRead, unreadThreads } from "./unread";

/** Counts the thread on screen as read, and points to the latest other one that has a new reply. */
export function UnreadNotice({ threadId }: { threadId: string }) {
  const unread = useStore(unreadThreads);
  const shown = usePanelShown();
  const other = unread.findLast((id) => id !== threadId);
  const request = useRequests().data?.find(({ id }) => id === other);
  const deleted = other !== GLOBAL_THREAD && !request;

  useLayoutEffect(() => {
    if (shown && unread.includes(threadId)) {
      markRead(threadId);
    } else if (other && deleted) {
      markRead(other);
    }
  }, [shown, unread, threadId, other, deleted]);

  return (
    other && (
      <Notice tone="info" actions={<Button onClick={() => showThread(other)}>Show</Button>}>
        New reply in {request ? `“${titleOf(request)}”` : "the global thread"}
      </Notice>
    )
  );
}
