import { lazy } from "react";
import type { Exchange, Row } from "../api/types";
import type { Tab } from "../ui/Tabs";
import type { BodySource } from "./body/source";
import type { LiveStream } from "./events/liveStreams";
import { HeadersTab } from "./HeadersTab";
import { OnDemand } from "./Pending";
import { SentRequest } from "./SentRequest";
import { TimingChart } from "./TimingChart";

const ResponseBody = lazy(() => import("./body/ResponseBody"));
const EventList = lazy(() => import("./events/EventList"));

/** The tabs of a send that got a response, in the pane and in a copy's dialog. */
export function responseTabs(source: BodySource, tests: Tab[]): Tab[] {
  const body = (
    <OnDemand>
      <ResponseBody source={source} />
    </OnDemand>
  );
  return [
    { name: "Body", content: body },
    headersTab(source.response.headers),
    ...tests,
    { name: "Timing", content: <TimingChart response={source.response} /> },
    sentTab(source.exchange),
  ];
}

/** The tabs of a send that got no response. One that a script skipped sent nothing. */
export function unansweredTabs(exchange: Exchange): Tab[] {
  return exchange.error?.code === "skipped" ? [] : [sentTab(exchange)];
}

function sentTab(exchange: Exchange): Tab {
  return { name: "Sent", content: <SentRequest exchange={exchange} /> };
}

/** A page that joined an open stream has missed its headers. */
export function liveTabs({ head, events, partial }: LiveStream): Tab[] {
  const lead = (
    <>
      <span className="hint truncate body-type">{head.mediaType}</span>
      <span className="spacer" />
    </>
  );
  const note = partial ? "Some events aren't listed. They are kept, and shown when the stream ends." : "";
  const body = (
    <OnDemand>
      <EventList key={head.streamId} events={events} note={note} lead={lead} />
    </OnDemand>
  );
  return [{ name: "Body", content: body }, ...(head.headers.length > 0 ? [headersTab(head.headers)] : [])];
}

function headersTab(headers: Row[]): Tab {
  return { name: "Headers", badge: headers.length, content: <HeadersTab headers={headers} /> };
}
