import { memo } from "react";
import type { Reply } from "../api/types";
import { formatCount, formatTime } from "../base/format";
import { openModelSettings } from "../shell/dialogs";
import { CodeSpans } from "../ui/CodeSpans";
import { Notice } from "../ui/Notice";
import { ActionList } from "./actions/ActionList";
import { Explanation } from "./Explanation";
import { WhatTheModelSaw } from "./privacy/WhatTheModelSaw";

function author({ source, model, agent }: Reply): string {
  if (agent) {
    return `Proposed by an agent: ${agent}`;
  }
  return source === "model" ? model : "Built-in";
}

export const ReplyView = memo(function ReplyView({ reply }: { reply: Reply }) {
  const { source, agent, time, dropped, modelError } = reply;
  const isInterrupted = modelError?.code === "interrupted";
  return (
    <article className="reply" data-finished aria-label={agent ? "An agent's proposal" : "Dashbot's reply"}>
      <div className="reply-author">
        <span className="truncate">{author(reply)}</span>
        <time dateTime={time}>{formatTime(time)}</time>
        {!agent && !isInterrupted && (source === "model" || modelError) && <WhatTheModelSaw messageId={reply.id} />}
      </div>
      {isInterrupted && <Notice tone="warning">{modelError.message}</Notice>}
      {modelError && !isInterrupted && (
        <Notice tone="warning">
          <CodeSpans text={modelError.message} />{" "}
          <button type="button" className="text-button" onClick={openModelSettings}>
            Model settings
          </button>
        </Notice>
      )}
      <Explanation reply={reply} />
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
