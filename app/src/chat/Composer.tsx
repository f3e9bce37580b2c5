import { ArrowUp, Square } from "lucide-react";
import { type KeyboardEvent, useEffect, useRef } from "react";
import { IconButton, ToggleButton } from "../ui/Button";
import { FileButton } from "./attachments/FileButton";
import { FileChip } from "./attachments/FileChip";
import { divertPaste } from "./attachments/files";
import { ModelLabel } from "./ModelLabel";
import { GLOBAL_THREAD } from "./threads";
import { ask, isRunning, stop, useTurn } from "./turns";
import { editUnsent, useUnsent } from "./unsent";

export function Composer({ threadId }: { threadId: string }) {
  const { text, file } = useUnsent(threadId);
  const turn = useTurn(threadId);
  const box = useRef<HTMLTextAreaElement>(null);
  const blank = text.trim() === "" && !file;
  const attach = (chosen: File) => editUnsent(threadId, { file: chosen });

  // Wherever the file came from, Enter then sends it.
  useEffect(() => {
    if (file) {
      box.current?.focus();
    }
  }, [file]);

  function detach() {
    editUnsent(threadId, { file: undefined });
    box.current?.focus();
  }

  function submit() {
    if (!blank && !isRunning(turn)) {
      editUnsent(threadId, { text: "", file: undefined });
      void ask(threadId, { text, file });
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
      {file && (
        <div className="composer-file">
          <FileChip file={file} onRemove={detach} />
        </div>
      )}
      <textarea
        ref={box}
        className="composer-text"
        aria-label="Message to Dashbot"
        placeholder={`Ask ${threadId === GLOBAL_THREAD ? "a question" : "about this request"}, or paste cURL or a spec`}
        rows={2}
        spellCheck={false}
        value={text}
        onChange={(event) => editUnsent(threadId, { text: event.target.value })}
        onPaste={(event) => divertPaste(event, attach)}
        onKeyDown={submitOnEnter}
      />
      <div className="composer-foot">
        <FileButton iconOnly label="Attach a file" onFile={attach} />
        <ModelLabel />
        <span className="spacer" />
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
