import "./response.css";
import { useState } from "react";
import type { Exchange } from "../api/types";
import { Button } from "../ui/Button";
import { ErrorNotice, Notice } from "../ui/Notice";
import { Placeholder } from "../ui/Placeholder";
import { type Tab, Tabs } from "../ui/Tabs";
import { useLatestExchange } from "./exchanges";
import { HeaderTable } from "./HeaderTable";
import { ResponseBody } from "./ResponseBody";
import { SentRequest } from "./SentRequest";
import { Summary } from "./Summary";
import { useSendState } from "./sending";
import { SEND_SHORTCUT } from "./shortcut";
import { TimingChart } from "./TimingChart";

interface ResponsePaneProps {
  requestId: string;
  onShowAuth: () => void;
}

export function ResponsePane({ requestId, onShowAuth }: ResponsePaneProps) {
  const { data: exchange, error } = useLatestExchange(requestId);
  const { sending, refusal } = useSendState(requestId);
  const [tab, setTab] = useState("Body");
  return (
    <section className="response" aria-label="Response" data-sending={sending}>
      <div className="response-head" role="status">
        <h2 className="pane-title">Response</h2>
        {sending ? <span className="hint">Sending…</span> : exchange && <Summary exchange={exchange} />}
      </div>
      <div className="notices">
        <ErrorNotice error={error} />
        {refusal && (
          <Notice tone="danger" urgent>
            {refusal}
          </Notice>
        )}
        {exchange && !sending && <Problems exchange={exchange} onShowAuth={onShowAuth} />}
      </div>
      {exchange && <Tabs label="Parts of the response" tabs={tabsOf(exchange)} selected={tab} onSelect={setTab} />}
      {exchange === null && !sending && (
        <Placeholder>
          <p>
            Send the request with <kbd>{SEND_SHORTCUT}</kbd> to see its response here.
          </p>
        </Placeholder>
      )}
    </section>
  );
}

function Problems({ exchange: { error, warnings }, onShowAuth }: { exchange: Exchange; onShowAuth: () => void }) {
  return (
    <>
      {error && (
        <Notice
          tone={error.code === "cancelled" ? "info" : "danger"}
          actions={error.code === "auth" && <Button onClick={onShowAuth}>Open Auth</Button>}
        >
          {error.message}
        </Notice>
      )}
      {[...new Set(warnings.map(({ message }) => message))].map((message) => (
        <Notice key={message} tone="warning">
          {message}
        </Notice>
      ))}
    </>
  );
}

function tabsOf(exchange: Exchange): Tab[] {
  const { id, response } = exchange;
  const sent = { name: "Sent", content: <SentRequest exchange={exchange} /> };
  if (!response) {
    return [sent];
  }
  return [
    { name: "Body", content: <ResponseBody exchangeId={id} response={response} /> },
    { name: "Headers", badge: response.headers.length, content: <HeaderTable headers={response.headers} /> },
    { name: "Timing", content: <TimingChart response={response} /> },
    sent,
  ];
}
