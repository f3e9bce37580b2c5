import type { Reply } from "../../api/types";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { ask, isRunning, useTurn } from "../turns";

/** Shows nothing unless a fix stopped short for want of the user's consent. */
export function UnsafeFixOffer({ reply: { threadId, actions } }: { reply: Reply }) {
  const waiting = actions.some(
    ({ meta, status, check }) => meta.needs === "allowUnsafe" && status !== "applied" && check.status !== "verified",
  );
  return waiting && <Offer threadId={threadId} />;
}

function Offer({ threadId }: { threadId: string }) {
  const running = isRunning(useTurn(threadId));
  const fix = () => ask(threadId, { text: "Fix this request, with any method.", task: "fix", allowUnsafe: true });
  return (
    <Notice
      tone="warning"
      actions={
        <Button aria-disabled={running} onClick={() => running || fix()}>
          Allow and fix
        </Button>
      }
    >
      Fix can check its edits if you allow any method. It then sends up to four real copies of this request, to its own
      origin only. Each can create, change or delete data.
    </Notice>
  );
}
