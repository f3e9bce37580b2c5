import { ErrorNotice } from "../ui/Notice";
import { Placeholder } from "../ui/Placeholder";
import { ModelAdvice } from "./ModelLabel";
import { QuestionView } from "./QuestionView";
import { ReplyView } from "./ReplyView";
import { TurnView } from "./TurnView";
import { useThread } from "./threads";
import { useTurn } from "./turns";
import { useFollowEnd } from "./useFollowEnd";

/** `subject` is the title of the thread's request, if it has one. */
export function Thread({ threadId, subject }: { threadId: string; subject?: string }) {
  const { data: messages, error } = useThread(threadId);
  const turn = useTurn(threadId);
  const { scroller, content } = useFollowEnd(turn?.id);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls, so the keyboard has to reach it.
    <div ref={scroller} className="thread" role="log" aria-label="Messages" tabIndex={0}>
      <div ref={content} className="thread-content">
        <ErrorNotice error={error} />
        {messages?.length === 0 && !turn && <EmptyThread subject={subject} />}
        {messages?.map((message) =>
          message.role === "user" ? (
            <QuestionView key={message.id} text={message.text} file={message.attachment} />
          ) : (
            <ReplyView key={message.id} reply={message} />
          ),
        )}
        {turn && <TurnView turn={turn} messages={messages ?? []} />}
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
