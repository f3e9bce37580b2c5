import { ArrowUp, Square } from "lucide-react";
import { type KeyboardEvent, useState } from "react";
import { IconButton, ToggleButton } from "../ui/Button";
import { ModelLabel } from "./ModelLabel";
import { GLOBAL_THREAD } from "./threads";
import { ask, isRunning, stop, useTurn } from "./turns";

export function Composer({ threadId }: { threadId: string }) {
  const [textByThread, setTextByThread] = useState<Record<string, string>>({});
  const text = textByThread[threadId] ?? "";
  const setText = (typed: string) => setTextByThread({ ...textByThread, [threadId]: typed });
  const turn = useTurn(threadId);
  const blank = text.trim() === "";

  function submit() {
    if (!blank && !isRunning(turn)) {
      setText("");
      void ask(threadId, text);
    }
  }

  function submitOnEnter(event: KeyboardEvent) {
    // With nothing to ask, Ctrl+Enter is left to send the request.
    const meantForRequest = blank && (event.ctrlKey || event.metaKey);
    if (event.key === "Enter" && !event.shiftKey && !event.nativeEvent.isComposing && !meantForRequest) {
      event.preventDefault();
      submit();
    }
  }

  return (
    <div className="composer">
      <textarea
        className="composer-text"
        aria-label="Message to Dashbot"
        placeholder={`Ask ${threadId === GLOBAL_THREAD ? "a question" : "about this request"}, or paste cURL`}
        rows={2}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={submitOnEnter}
      />
      <div className="composer-foot">
        <ModelLabel />
        {turn && isRunning(turn) ? (
          <ToggleButton icon={Square} onClick={() => stop(turn)}>
            Stop
          </ToggleButton>
        ) : (
          <IconButton variant="primary" icon={ArrowUp} label="Ask" disabled={blank} onClick={submit} />
        )}
      </div>
    </div>
  );
}
