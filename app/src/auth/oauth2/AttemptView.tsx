import type { Flow } from "../../api/types";
import { CopyButton } from "../../ui/CopyButton";
import { Notice } from "../../ui/Notice";
import { type Attempt, signInLinkOf } from "./flows";
import { scrollIntoView } from "./scrollIntoView";

/** What the user is to do for a running attempt, or why it ended with no token. */
export function AttemptView({ attempt }: { attempt: Attempt }) {
  return (
    <div ref={scrollIntoView} className="token-attempt">
      <Notice tone={attempt.status === "failed" ? "danger" : "info"} urgent>
        {"message" in attempt ? attempt.message : <Instructions flow={"flow" in attempt ? attempt.flow : undefined} />}
      </Notice>
    </div>
  );
}

function Instructions({ flow }: { flow: Flow | undefined }) {
  const link = flow && signInLinkOf(flow);
  const userCode = flow?.userCode;
  if (userCode) {
    return (
      <>
        Open {link ? <NewWindowLink href={link}>{link}</NewWindowLink> : "the provider's page"} on any device, and enter
        or confirm this code:
        <span className="token-value">
          <code className="user-code">{userCode}</code>
          <CopyButton label="Copy code" text={() => userCode} />
        </span>
      </>
    );
  }
  if (link) {
    return (
      <>
        Finish signing in in the new window. If none opened,{" "}
        <NewWindowLink href={link}>open the sign-in page</NewWindowLink>.
      </>
    );
  }
  return "Waiting for the provider…";
}

function NewWindowLink({ href, children }: { href: string; children: string }) {
  return (
    <a href={href} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}
