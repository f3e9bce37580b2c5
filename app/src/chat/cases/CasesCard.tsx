import "./cases.css";
import { Play, Square } from "lucide-react";
import { useState } from "react";
import type { Case } from "../../api/types";
import { formatCount } from "../../base/format";
import { ToggleButton } from "../../ui/Button";
import { Confirmation } from "../../ui/Confirmation";
import { Notice } from "../../ui/Notice";
import { showError } from "../../ui/Toasts";
import { Card, type CardProps } from "../actions/Card";
import { CheckLine } from "../actions/CheckLine";
import { CaseRow } from "./CaseRow";
import { canChangeData, methodOf, saveCase } from "./cases";
import { runCases, stopRun, useRun } from "./runs";

export function CasesCard({ reply, action }: CardProps) {
  const cases = action.value as Case[];
  const run = useRun(action.id);
  const [confirming, setConfirming] = useState(false);
  const running = run.current !== null;
  const unsafe = cases.filter(canChangeData);
  const methods = [...new Set(unsafe.map(methodOf))].join(" and ");
  const start = (indexes: number[]) => runCases(reply.threadId, action.id, indexes);
  const startAll = () => start([...cases.keys()]);

  function toggle() {
    if (running) {
      stopRun(action.id);
    } else if (unsafe.length > 0) {
      setConfirming(true);
    } else {
      void startAll();
    }
  }

  return (
    <Card
      reply={reply}
      action={action}
      title={formatCount(cases.length, "case")}
      check={action.check.detail !== "" && <CheckLine check={action.check} />}
      error={run.error}
      buttons={
        <ToggleButton
          variant={running ? "plain" : "primary"}
          icon={running ? Square : Play}
          aria-disabled={running && run.waiting.length === 0}
          onClick={toggle}
        >
          {running ? "Stop" : "Run all"}
        </ToggleButton>
      }
    >
      {unsafe.length > 0 && !action.meta.warning && (
        <div className="notices">
          <Notice tone="warning">Running a case really sends its {methods}, which can change data.</Notice>
        </div>
      )}
      <ol className="cases">
        {cases.map((each, index) => (
          <CaseRow
            key={index}
            shown={each}
            activity={run.current === index ? "running" : run.waiting.includes(index) ? "waiting" : null}
            exchange={run.exchanges[index]}
            onRun={() => start([index])}
            onSave={() => saveCase(action, index, each.name).catch(showError)}
          />
        ))}
      </ol>
      {confirming && (
        <Confirmation
          title="Run all cases?"
          description={`This really sends ${formatCount(unsafe.length, `${methods} request`)}, which can create, change or delete data.`}
          verb="Send them"
          onConfirm={startAll}
          onClose={() => setConfirming(false)}
        />
      )}
    </Card>
  );
}
