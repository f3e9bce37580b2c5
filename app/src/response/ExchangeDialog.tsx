import "./response.css";
import { useState } from "react";
import type { Exchange } from "../api/types";
import { Dialog } from "../ui/Dialog";
import { Notice } from "../ui/Notice";
import { type Tab, Tabs } from "../ui/Tabs";
import { isByChoice } from "./outcome";
import { Summary } from "./Summary";
import { responseTabs, unansweredTabs } from "./tabs";
import { scoreOf } from "./tests/counts";
import { TestRow } from "./tests/TestRow";

interface ExchangeDialogProps {
  title: string;
  exchange: Exchange;
  onClose: () => void;
}

/** Shows the send of a copy, which is in no request's history. */
export function ExchangeDialog({ title, exchange, onClose }: ExchangeDialogProps) {
  const [tab, setTab] = useState("Body");
  const { error } = exchange;
  const tabs = tabsOf(exchange);
  return (
    <Dialog
      size="wide"
      title={title}
      description="A copy was sent. The request and its own response are as they were."
      onClose={onClose}
    >
      <div className="response response-of-copy">
        <div className="response-head">
          <div className="response-summary">
            <Summary exchange={exchange} />
          </div>
        </div>
        <div className="notices">
          {error && <Notice tone={isByChoice(error.code) ? "info" : "danger"}>{error.message}</Notice>}
        </div>
        {tabs.length > 0 && <Tabs label="Parts of the copy's response" tabs={tabs} selected={tab} onSelect={setTab} />}
      </div>
    </Dialog>
  );
}

function tabsOf(exchange: Exchange): Tab[] {
  const { response, tests } = exchange;
  if (!response) {
    return unansweredTabs(exchange);
  }
  const { text, tone } = scoreOf(tests);
  const rows = tests.map((test, index) => <TestRow key={index} test={test} />);
  const results = { name: "Tests", badge: text, tone, content: <ul className="test-list">{rows}</ul> };
  return responseTabs({ exchange, response, stored: false }, tests.length > 0 ? [results] : []);
}
