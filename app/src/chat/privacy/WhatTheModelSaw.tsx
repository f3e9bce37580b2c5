import "./privacy.css";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { keys } from "../../api/cache";
import { http, route } from "../../api/http";
import type { ModelCall } from "../../api/types";
import { formatCount } from "../../base/format";
import { CopyButton } from "../../ui/CopyButton";
import { Dialog } from "../../ui/Dialog";
import { ErrorNotice } from "../../ui/Notice";
import { Placeholder } from "../../ui/Placeholder";

const TITLE = "What the model saw";

export function WhatTheModelSaw({ messageId }: { messageId: string }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="text-button prompts-button" onClick={() => setOpen(true)}>
        {TITLE}
      </button>
      {open && <PromptsDialog messageId={messageId} onClose={() => setOpen(false)} />}
    </>
  );
}

function PromptsDialog({ messageId, onClose }: { messageId: string; onClose: () => void }) {
  const { data, error } = useQuery({
    queryKey: keys.prompts(messageId),
    queryFn: () => http.get<{ calls: ModelCall[] }>(route`/messages/${messageId}/prompts`),
  });
  return (
    <Dialog size="wide" title={TITLE} description="The messages for this reply, exactly as sent." onClose={onClose}>
      <div className="notices">
        <ErrorNotice error={error} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls, so the keyboard has to reach it. */}
      <section className="dialog-body prompts" aria-label="Prompts" tabIndex={0}>
        {!data && !error && <Placeholder>Loading…</Placeholder>}
        {data?.calls.length === 0 && (
          <Placeholder>Nothing was sent to a model, or the prompt is too old: the last 1,000 are kept.</Placeholder>
        )}
        {data?.calls.map((call, index) => (
          <Call
            key={index}
            call={call}
            title={index === 0 ? "First call" : "Asked once more"}
            alone={data.calls.length === 1}
          />
        ))}
      </section>
    </Dialog>
  );
}

function Call({ call: { messages }, title, alone }: { call: ModelCall; title: string; alone: boolean }) {
  const whole = () => messages.map(({ role, text }) => `[${role}]\n${text}`).join("\n\n");
  return (
    <>
      <div className="prompt-head">
        <h3 className="pane-title">{alone ? "One call" : title}</h3>
        <CopyButton label="Copy the whole call" text={whole} />
      </div>
      {messages.map(({ role, text }, index) => (
        <div key={index} className="prompt">
          {/* Dashbot's instructions are long, and would push the user's own data out of sight. */}
          <details open={role !== "system"}>
            <summary>
              <span className="badge">{role}</span>{" "}
              <span className="hint">{formatCount(text.length, "character")}</span>
            </summary>
            <pre>{text}</pre>
          </details>
          <CopyButton label={`Copy ${role} message`} text={() => text} />
        </div>
      ))}
    </>
  );
}
