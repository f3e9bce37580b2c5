import type { Exchange } from "../api/types";
import { formatCount, formatDuration, formatSize, formatTime } from "../base/format";
import { countOutcomes } from "./tests/counts";

const FAILURE_NAMES: Record<string, string> = {
  invalid_request: "Invalid request",
  unresolved_variable: "Unknown variable",
  dns: "Host not found",
  connection: "Connection failed",
  tls: "TLS failed",
  timeout: "Timed out",
  auth: "Auth failed",
  script: "Script failed",
  cancelled: "Cancelled",
};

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
          <span className="hint">{formatSize(response.size)}</span>
        </>
      )}
      {error && (
        <span className={error.code === "cancelled" ? "badge status" : "badge badge-danger status"}>
          {FAILURE_NAMES[error.code] ?? "Failed"}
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

function toneOf(status: number): string {
  if (status >= 400) {
    return "danger";
  }
  return status >= 300 ? "warning" : "success";
}
