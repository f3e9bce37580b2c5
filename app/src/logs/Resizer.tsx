import type { KeyboardEvent, PointerEvent } from "react";

const LEAST_PERCENT = 15;
const MOST_PERCENT = 80;
const STEPS: Record<string, number> = { ArrowUp: 5, ArrowDown: -5 };

/** The drawer's top edge, which sets its share of the window's height. */
export function Resizer({ percent, onChange }: { percent: number; onChange: (percent: number) => void }) {
  function resize(wanted: number) {
    onChange(Math.max(LEAST_PERCENT, Math.min(wanted, MOST_PERCENT)));
  }

  function drag(event: PointerEvent) {
    if (event.currentTarget.hasPointerCapture(event.pointerId)) {
      resize(100 - (100 * event.clientY) / window.innerHeight);
    }
  }

  function step(event: KeyboardEvent) {
    const change = STEPS[event.key];
    if (change) {
      event.preventDefault();
      resize(percent + change);
    }
  }

  return (
    <hr
      className="logs-resizer"
      tabIndex={0}
      aria-label="Height of the log"
      aria-valuemin={LEAST_PERCENT}
      aria-valuemax={MOST_PERCENT}
      aria-valuenow={Math.round(percent)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onKeyDown={step}
    />
  );
}
