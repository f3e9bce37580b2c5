import { useDeferredValue } from "react";
import { connection } from "../api/socket";
import type { Message } from "../api/types";
import { useStore } from "../base/store";
import { Button } from "../ui/Button";
import { Markdown } from "../ui/Markdown";
import { Notice } from "../ui/Notice";
import { QuestionView } from "./QuestionView";
import { Steps } from "./Steps";
import { ask, hasStoredReply, storedQuestion, type Turn } from "./turns";

/** Shows as much of a turn as the stored messages don't have yet. */
export function TurnView({ turn, messages }: { turn: Turn; messages: Message[] }) {
  const text = useDeferredValue(turn.text);
  const away = useStore(connection) === "lost";
  const question = storedQuestion(turn, messages);
  if (hasStoredReply(turn, messages)) {
    return null;
  }
  const ended = turn.state === "stopped" || turn.state === "interrupted" || turn.state === "failed";
  const retry = <Button onClick={() => ask(turn.threadId, turn.question)}>Ask again</Button>;
  return (
    <>
      {!question && <QuestionView text={turn.question.text} file={turn.question.file} />}
      <article className="reply" aria-label="Unfinished reply" aria-busy={!ended}>
        {!ended && <div className="reply-author working">{away ? "Waiting for the server…" : activityOf(turn)}</div>}
        {turn.steps.length > 0 && <Steps steps={turn.steps} working={!ended} />}
        {text !== "" && <Markdown text={text} />}
        {turn.state === "stopped" && (
          <Notice tone="info" actions={retry}>
            Stopped.
          </Notice>
        )}
        {turn.state === "interrupted" && (
          <Notice tone="warning" urgent actions={retry}>
            The connection was lost. If the server kept running, its answer will appear here. After a restart, ask
            again.
          </Notice>
        )}
        {turn.state === "failed" && (
          <Notice tone="danger" urgent actions={retry}>
            {turn.error}
          </Notice>
        )}
      </article>
    </>
  );
}

function activityOf({ question, state, text, steps }: Turn): string {
  if (text !== "") {
    return "Writing…";
  }
  if (question.file) {
    return state === "preparing" ? "Uploading…" : "Reading…";
  }
  return steps.length > 0 ? "Working…" : "Thinking…";
}
