import { useEffect, useState } from "react";
import type { Token } from "../../api/types";
import { formatTime } from "../../base/format";

/** Expiry is shown to the minute. */
const CLOCK_MS = 10_000;

/** Whether a token is still good, and until when. */
export function TokenState({ token: { expiresAt, hasRefreshToken } }: { token: Token }) {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), CLOCK_MS);
    return () => clearInterval(timer);
  }, []);

  if (expiresAt !== null && Date.parse(expiresAt) <= now) {
    return (
      <span>
        <span className="badge badge-warning">Expired</span>{" "}
        <span className="hint">{hasRefreshToken ? "The next send refreshes it" : formatTime(expiresAt)}</span>
      </span>
    );
  }
  return (
    <span>
      <span className="badge badge-success">Valid</span>{" "}
      <span className="hint">{expiresAt === null ? "with no known expiry" : `until ${formatTime(expiresAt)}`}</span>
    </span>
  );
}
