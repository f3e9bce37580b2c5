import { useMemo, useState } from "react";
import type { Exchange, ScriptRun } from "../../api/types";
import { formatDuration } from "../../base/format";
import { SCRIPT_NAMES } from "../../scripts/fields";
import { failuresIn } from "../../scripts/places";
import { ScriptViewer } from "../../scripts/ScriptEditor";

export function RanScripts({ exchange }: { exchange: Exchange }) {
  return exchange.scripts.map((run) => <RanScript key={run.field} exchange={exchange} run={run} />);
}

function RanScript({ exchange, run }: { exchange: Exchange; run: ScriptRun }) {
  const [open, setOpen] = useState(false);
  const failures = useMemo(() => (open ? failuresIn(exchange, run.field) : null), [open, exchange, run]);
  return (
    <details className="ran-script" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="hint">
        {SCRIPT_NAMES[run.field]} script as it ran · {formatDuration(run.timeMs)}{" "}
        {run.error && <span className="badge badge-danger">Failed</span>}
      </summary>
      {failures && <ScriptViewer run={run} failures={failures} />}
    </details>
  );
}
