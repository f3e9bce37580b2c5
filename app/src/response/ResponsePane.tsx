import "./response.css";
import { lazy, useEffect, useRef, useState } from "react";
import type { Exchange } from "../api/types";
import { SampleGuide } from "../sample/SampleGuide";
import { ErrorNotice, Notice } from "../ui/Notice";
import { Placeholder } from "../ui/Placeholder";
import { type Tab, Tabs } from "../ui/Tabs";
import { historyCalls } from "./commands";
import { useLiveStream } from "./events/liveStreams";
import { EarlierNotice } from "./history/EarlierNotice";
import { hasFailed } from "./outcome";
import { OnDemand, Pending } from "./Pending";
import { Problems } from "./Problems";
import { Remedies } from "./Remedies";
import { SendProgress, StopButton } from "./SendProgress";
import { Summary } from "./Summary";
import { cancelSend, useSendState } from "./sending";
import { SEND_SHORTCUT } from "./shortcut";
import { liveTabs, responseTabs, unansweredTabs } from "./tabs";
import { scoreOf } from "./tests/counts";
import { TestsTab } from "./tests/TestsTab";
import { useShownExchange } from "./useShownExchange";

const HistoryTab = lazy(() => import("./history/HistoryTab"));

interface ResponsePaneProps {
  requestId: string;
  onShowAuth: () => void;
}

export function ResponsePane({ requestId, onShowAuth }: ResponsePaneProps) {
  const { exchange, isEarlier, error, show } = useShownExchange(requestId);
  const { sending, startedAt, refusal } = useSendState(requestId);
  const live = useLiveStream(requestId);
  const [tab, setTab] = useState("Body");
  const pane = useRef<HTMLElement>(null);
  // An ended stream stays until its exchange is there.
  const stream = live && (sending || !live.done) ? live : undefined;
  const busy = sending || stream !== undefined;

  useEffect(() => historyCalls.subscribe(() => setTab("History")), []);

  /** The control that was used goes away, so the pane takes the focus. */
  function open(exchangeId: string | null) {
    show(exchangeId);
    setTab("Body");
    pane.current?.focus();
  }

  function stop() {
    cancelSend(requestId);
    pane.current?.focus();
  }

  const tabs = stream ? liveTabs(stream) : exchange && [...tabsOf(exchange), historyTab(exchange, open)];
  return (
    <section ref={pane} className="response" aria-label="Response" tabIndex={-1} data-sending={sending && !stream}>
      <div className="response-head">
        <h2 className="pane-title">Response</h2>
        <div className="response-summary" role="status">
          {busy ? <SendProgress startedAt={startedAt} stream={stream} /> : exchange && <Summary exchange={exchange} />}
        </div>
        {busy && <StopButton streaming={stream !== undefined} onClick={stop} />}
        {!busy && exchange && !isEarlier && hasFailed(exchange) && <Remedies requestId={requestId} />}
      </div>
      <div className="notices">
        <SampleGuide />
        <ErrorNotice error={error} />
        {refusal && (
          <Notice tone="danger" urgent>
            {refusal}
          </Notice>
        )}
        {exchange && !busy && isEarlier && <EarlierNotice exchange={exchange} onBack={() => open(null)} />}
        {exchange && !busy && <Problems exchange={exchange} onShowAuth={onShowAuth} />}
      </div>
      {tabs && <Tabs label="Parts of the response" tabs={tabs} selected={tab} onSelect={setTab} />}
      {!tabs && sending && <Pending>Waiting for the response…</Pending>}
      {exchange === null && !busy && (
        <Placeholder>
          <p>
            Send the request with <kbd>{SEND_SHORTCUT}</kbd> to see its response here.
          </p>
        </Placeholder>
      )}
    </section>
  );
}

function tabsOf(exchange: Exchange): Tab[] {
  const { response } = exchange;
  const { text, tone } = scoreOf(exchange.tests);
  const tests = { name: "Tests", badge: text, tone, content: <TestsTab exchange={exchange} /> };
  if (!response) {
    return [...unansweredTabs(exchange), ...(exchange.scripts.length > 0 ? [tests] : [])];
  }
  return responseTabs({ exchange, response, stored: true }, [tests]);
}

function historyTab({ id, requestId }: Exchange, onOpen: (exchangeId: string) => void): Tab {
  const content = (
    <OnDemand>
      <HistoryTab requestId={requestId} shownId={id} onOpen={onOpen} />
    </OnDemand>
  );
  return { name: "History", content };
}
