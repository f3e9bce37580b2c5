import { ChevronRight, Circle, CircleCheck, CircleDashed, CircleX, LoaderCircle, Play } from "lucide-react";
import { useState } from "react";
import type { Case, Exchange } from "../../api/types";
import { ShowResponse } from "../../response/ShowResponse";
import { IconButton } from "../../ui/Button";
import { CodeBlock } from "../../ui/CodeBlock";
import { CodeSpans } from "../../ui/CodeSpans";

const LOOKS = {
  idle: { Icon: Circle, name: "Not run" },
  waiting: { Icon: CircleDashed, name: "Waiting" },
  running: { Icon: LoaderCircle, name: "Running" },
  passed: { Icon: CircleCheck, name: "Passed" },
  failed: { Icon: CircleX, name: "Failed" },
};

interface CaseRowProps {
  shown: Case;
  activity: "waiting" | "running" | null;
  /** Of its latest run, if that was in this page. */
  exchange: Exchange | undefined;
  onRun: () => void;
  onSave: () => void;
}

export function CaseRow({ shown, activity, exchange, onRun, onSave }: CaseRowProps) {
  const { name, curl, expectStatus, kind, accepts = [expectStatus], result } = shown;
  const [open, setOpen] = useState(false);
  const verdict = result?.passed ? "passed" : "failed";
  const state = activity ?? (result ? verdict : "idle");
  const { Icon, name: stateName } = LOOKS[state];
  return (
    <li className="case" data-state={state}>
      <div className="case-head">
        <button type="button" className="case-toggle" aria-expanded={open} onClick={() => setOpen(!open)}>
          <Icon className="case-state" role="img" aria-label={stateName} />
          <span className="case-name">{name}</span>
          <span className="hint case-expected">expects {expectStatus}</span>
          <ChevronRight className="case-chevron" aria-hidden />
        </button>
        <IconButton icon={Play} label={`Run ${name}`} aria-disabled={activity !== null} onClick={onRun} />
      </div>
      {result && !activity && (open || !result.passed) && (
        <p className="case-result">
          <CodeSpans text={result.detail} /> {exchange && <ShowResponse title={`Case: ${name}`} exchange={exchange} />}
        </p>
      )}
      {open && (
        <div className="case-body">
          <CodeBlock code={curl} language="bash" copyLabel="Copy as cURL" />
          <div className="case-foot">
            {kind && <span className="badge">{kind}</span>}
            <span className="hint spacer">Passes on {accepts.join(", ")}</span>
            <button type="button" className="text-button" onClick={(event) => event.detail <= 1 && onSave()}>
              Save as request
            </button>
          </div>
        </div>
      )}
    </li>
  );
}
