import type { Exchange } from "../api/types";
import { formatCount, formatDuration, formatSize, formatTime } from "../base/format";
import { failureName, isByChoice, toneOf } from "./outcome";
import { TimingBar } from "./TimingChart";
import { countOutcomes } from "./tests/counts";

export function Summary({ exchange: { response, error, redirects, tests, time } }: { exchange: Exchange }) {
  const { passed, failed } = countOutcomes(tests);
  return (
    <>
      {response && (
        <>
          <span className={`badge badge-${toneOf(response.status)} status truncate`}>
            {response.status} {response.statusText}
          </span>
          <span className="hint">{formatDuration(response.timeMs)}</span>
          <TimingBar timings={response.timings} />
          <span className="hint">{formatSize(response.size)}</span>
        </>
      )}
      {error && (
        <span className={isByChoice(error.code) ? "badge status" : "badge badge-danger status"}>
          {failureName(error.code)}
        </span>
      )}
      {failed > 0 && <span className="badge badge-danger status">{formatCount(failed, "test")} failed</span>}
      {failed === 0 && passed > 0 && <span className="hint">{formatCount(passed, "test")} passed</span>}
      {redirects.length > 0 && <span className="hint">{formatCount(redirects.length, "redirect")}</span>}
      <span className="spacer" />
      <time className="hint" dateTime={time}>
        {formatTime(time)}
      </time>
    </>
  );
}
