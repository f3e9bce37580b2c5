import { memo } from "react";
import type { Reply } from "../api/types";
import { formatCount, formatTime } from "../base/format";
import { CodeSpans } from "../ui/CodeSpans";
import { Markdown } from "../ui/Markdown";
import { Notice } from "../ui/Notice";
import { ActionList } from "./actions/ActionList";
import { WhatTheModelSaw } from "./privacy/WhatTheModelSaw";

export const ReplyView = memo(function ReplyView({ reply }: { reply: Reply }) {
  const { source, model, time, explanation, findings, dropped, modelError } = reply;
  return (
    <article className="reply" aria-label="Dashbot's reply">
      <div className="reply-author">
        <span className="truncate">{source === "model" ? model : "Built-in"}</span>
        <time dateTime={time}>{formatTime(time)}</time>
        {(source === "model" || modelError) && <WhatTheModelSaw messageId={reply.id} />}
      </div>
      {modelError && (
        <Notice tone="warning">
          <CodeSpans text={modelError.message} />
        </Notice>
      )}
      <Markdown text={explanation} />
      {/* A built-in explanation already words its findings. */}
      {source === "model" && findings.length > 0 && (
        <details className="findings">
          <summary>{formatCount(findings.length, "finding")} from Dashbot's checks</summary>
          <ul>
            {findings.map(({ code, message }) => (
              <li key={`${code} ${message}`}>
                <Markdown text={message} />
              </li>
            ))}
          </ul>
        </details>
      )}
      <ActionList reply={reply} />
      {dropped.length > 0 && (
        <Notice tone="info">
          Dashbot's checks dropped {formatCount(dropped.length, "suggestion")}:
          <ul>
            {[...new Set(dropped.map(({ reason }) => reason))].map((reason) => (
              <li key={reason}>{reason}</li>
            ))}
          </ul>
        </Notice>
      )}
    </article>
  );
});
