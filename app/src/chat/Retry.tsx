import { RotateCw } from "lucide-react";
import type { Message } from "../api/types";
import { Button } from "../ui/Button";
import { taskAskedBy } from "./QuickActions";
import { ask } from "./turns";

const MASK = "••••••";

/** Offers the thread's last question again if it has no reply, or if a model wrote or failed to write the reply. */
export function Retry({ messages }: { messages: Message[] }) {
  const last = messages.at(-1);
  const byModel = last?.role === "assistant" && !last.agent && (last.source === "model" || last.modelError);
  const question = byModel ? messages.findLast(({ id }) => id === last.replyTo) : last;
  // What is stored of a question with a credential in it is not what was asked.
  if (question?.role !== "user" || question.text.includes(MASK)) {
    return null;
  }
  const { threadId, text, attachment } = question;
  return (
    <Button
      variant="quiet"
      className="retry"
      icon={RotateCw}
      onClick={() => ask(threadId, { text, task: taskAskedBy(text), attachmentId: attachment?.id })}
    >
      Ask again
    </Button>
  );
}
