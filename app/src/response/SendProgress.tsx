import { Square } from "lucide-react";
import { useEffect, useState } from "react";
import { Button } from "../ui/Button";
import type { LiveStream } from "./events/liveStreams";
import { toneOf } from "./outcome";

const TICK_MS = 100;

/** The summary of a send that is under way. Another window's has no `startedAt`. */
export function SendProgress({ startedAt, stream }: { startedAt: number | null; stream?: LiveStream }) {
  return (
    <>
      {stream && (
        <span className={`badge badge-${toneOf(stream.head.status)} status truncate`}>
          {stream.head.status} {stream.head.statusText}
        </span>
      )}
      <span className="response-pulse" aria-hidden />
      <span className="hint">{stream ? "Streaming" : "Sending…"}</span>
      {startedAt !== null && <Elapsed since={startedAt} />}
    </>
  );
}

export function StopButton({ streaming, onClick }: { streaming: boolean; onClick: () => void }) {
  return (
    <Button icon={Square} onClick={onClick}>
      {streaming ? "Stop stream" : "Cancel send"}
    </Button>
  );
}

function Elapsed({ since }: { since: number }) {
  const [now, setNow] = useState(() => performance.now());

  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);

  // Hidden from screen readers, which would announce every tick.
  return (
    <span className="hint" aria-hidden>
      {(Math.max(0, now - since) / 1000).toFixed(1)} s
    </span>
  );
}
