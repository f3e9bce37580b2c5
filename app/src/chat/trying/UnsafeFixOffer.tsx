import type { Reply } from "../../api/types";
import { Button } from "../../ui/Button";
import { useThread } from "../threads";
import { ask, isRunning, useTurn } from "../turns";

/** Shows nothing unless a fix stopped short for want of the user's consent. */
export function UnsafeFixOffer({ reply: { id, threadId, actions } }: { reply: Reply }) {
  const waiting = actions.some(
    ({ meta, status, check }) => meta.needs === "allowUnsafe" && status !== "applied" && check.status !== "verified",
  );
  return waiting && <Offer replyId={id} threadId={threadId} />;
}

function Offer({ replyId, threadId }: { replyId: string; threadId: string }) {
  const running = isRunning(useTurn(threadId));
  const latest = useThread(threadId).data?.findLast(({ role }) => role === "assistant");
  if (latest?.id !== replyId) {
    return null;
  }
  const fix = () => ask(threadId, { text: "Fix this request, with any method.", task: "fix", allowUnsafe: true });
  return (
    <div className="fix-offer">
      <p className="hint">
        With any method allowed, Fix sends up to four real copies to this request's own origin. Each can change data.
      </p>
      <Button aria-disabled={running} onClick={() => running || fix()}>
        Allow and fix
      </Button>
    </div>
  );
}
