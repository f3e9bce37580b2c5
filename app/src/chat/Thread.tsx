import { useEffect } from "react";
import type { Message } from "../api/types";
import { formatCount } from "../base/format";
import { Button } from "../ui/Button";
import { ErrorNotice } from "../ui/Notice";
import { Placeholder } from "../ui/Placeholder";
import { ModelAdvice } from "./ModelLabel";
import { QuestionView } from "./QuestionView";
import { ReplyView } from "./ReplyView";
import { Retry } from "./Retry";
import { TurnView } from "./TurnView";
import { useThread } from "./threads";
import { hasStoredReply, useTurn } from "./turns";
import { useFollowEnd } from "./useFollowEnd";
import { useStretch } from "./useStretch";

const NO_MESSAGES: Message[] = [];

/** `subject` is the title of the thread's request, if it has one. */
export function Thread({ threadId, subject }: { threadId: string; subject?: string }) {
  const { data: messages, error } = useThread(threadId);
  const turn = useTurn(threadId);
  const { scroller, content, stopFollowing } = useFollowEnd(turn?.id);
  const { shown, earlier, later, target, ...stretch } = useStretch(messages ?? NO_MESSAGES, turn?.id);

  useEffect(() => {
    const message = target && content.current?.querySelector<HTMLElement>(`[data-message="${CSS.escape(target.id)}"]`);
    if (message) {
      stopFollowing();
      message.focus({ preventScroll: true });
      message.scrollIntoView({ block: "start" });
    }
  }, [target, content, stopFollowing]);

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls, so the keyboard has to reach it.
    <div ref={scroller} className="thread" role="log" aria-label="Messages" tabIndex={0}>
      <div ref={content} className="thread-content">
        <ErrorNotice error={error} />
        {messages?.length === 0 && !turn && <EmptyThread subject={subject} />}
        {earlier > 0 && (
          <div className="thread-more">
            <Button onClick={stretch.showEarlier}>Show earlier</Button>
            <span className="hint">{formatCount(earlier, "more message")}</span>
          </div>
        )}
        {shown.map((message) => (
          <div
            key={message.id}
            className="message"
            tabIndex={-1}
            data-message={message.id}
            data-found={target?.found && target.id === message.id}
          >
            {message.role === "user" ? (
              <QuestionView text={message.text} file={message.attachment} />
            ) : (
              <ReplyView reply={message} />
            )}
            {messages && message === messages.at(-1) && (!turn || hasStoredReply(turn, messages)) && (
              <Retry messages={messages} />
            )}
          </div>
        ))}
        {later > 0 && (
          <div className="thread-more">
            <Button onClick={stretch.showLater}>Show later</Button>
            <Button onClick={stretch.showLatest}>Go to the end</Button>
          </div>
        )}
        {turn && later === 0 && <TurnView turn={turn} messages={messages ?? NO_MESSAGES} />}
      </div>
    </div>
  );
}

function EmptyThread({ subject }: { subject?: string }) {
  return (
    <Placeholder title={subject ? `Ask about “${subject}”` : "Ask Dashbot"}>
      <p>
        {subject
          ? "Dashbot sees this request and its latest response, with credentials masked."
          : "Paste a cURL command, a spec or its URL, or attach a collection, to turn it into requests."}{" "}
        Nothing changes until you apply it.
      </p>
      <ModelAdvice />
    </Placeholder>
  );
}
