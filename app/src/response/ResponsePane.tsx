import "./response.css";
import { useState } from "react";
import type { Exchange } from "../api/types";
import { SampleGuide } from "../sample/SampleGuide";
import { Button } from "../ui/Button";
import { ErrorNotice, Notice } from "../ui/Notice";
import { Placeholder } from "../ui/Placeholder";
import { type Tab, Tabs } from "../ui/Tabs";
import { useLatestExchange } from "./exchanges";
import { HeaderTable } from "./HeaderTable";
import { ResponseBody } from "./ResponseBody";
import { ScriptError } from "./ScriptError";
import { SentRequest } from "./SentRequest";
import { Summary } from "./Summary";
import { useSendState } from "./sending";
import { SEND_SHORTCUT } from "./shortcut";
import { TimingChart } from "./TimingChart";
import { scoreOf } from "./tests/counts";
import { TestsTab } from "./tests/TestsTab";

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
        <SampleGuide />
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

function Problems({ exchange, onShowAuth }: { exchange: Exchange; onShowAuth: () => void }) {
  const { requestId, error, warnings, scripts } = exchange;
  const failedRun = error?.code === "script" ? scripts.find((run) => run.error) : undefined;
  return (
    <>
      {failedRun && <ScriptError requestId={requestId} run={failedRun} />}
      {error && !failedRun && (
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
  const { text, tone } = scoreOf(exchange.tests);
  const tests = { name: "Tests", badge: text, tone, content: <TestsTab exchange={exchange} /> };
  if (!response) {
    return exchange.scripts.length > 0 ? [sent, tests] : [sent];
  }
  return [
    { name: "Body", content: <ResponseBody exchangeId={id} response={response} /> },
    { name: "Headers", badge: response.headers.length, content: <HeaderTable headers={response.headers} /> },
    tests,
    { name: "Timing", content: <TimingChart response={response} /> },
    sent,
  ];
}
