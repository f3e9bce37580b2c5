import type { ExchangeSummary } from "../../api/types";
import { formatDuration, formatSize } from "../../base/format";
import { Menu, type MenuItem } from "../../ui/Menu";
import { failureName, formatMoment, isByChoice, toneOf } from "../outcome";

interface HistoryRowProps {
  send: ExchangeSummary;
  shown: boolean;
  ticked: boolean;
  menu: MenuItem[];
  onTick: () => void;
  onOpen: () => void;
}

export function HistoryRow({ send, shown, ticked, menu, onTick, onOpen }: HistoryRowProps) {
  const { time, method, url, status, timeMs, size, errorCode, testsPassed, testsFailed } = send;
  const moment = formatMoment(time);
  const tests = testsPassed + testsFailed;
  return (
    <li className="history-row" aria-current={shown}>
      <label className="history-tick">
        <input type="checkbox" aria-label={`Compare the send of ${moment}`} checked={ticked} onChange={onTick} />
      </label>
      <button type="button" className="history-open" title={`${method} ${url}`} onClick={onOpen}>
        <time dateTime={time}>{moment}</time>
        {status > 0 && <span className={`badge badge-${toneOf(status)}`}>{status}</span>}
        {errorCode && (
          <span className={isByChoice(errorCode) ? "badge" : "badge badge-danger"}>{failureName(errorCode)}</span>
        )}
        <span className="history-url code truncate">
          {method} {url.replace(/^https?:\/\/[^/]*(?=\/)/, "")}
        </span>
        {tests > 0 && (
          <span className={testsFailed > 0 ? "badge badge-danger" : "badge badge-success"}>
            {testsPassed}/{tests} tests
          </span>
        )}
        <span className="history-figure hint">{status > 0 && formatDuration(timeMs)}</span>
        <span className="history-figure hint">{status > 0 && formatSize(size)}</span>
      </button>
      <Menu label={`Actions for the send of ${moment}`} items={menu} />
    </li>
  );
}
