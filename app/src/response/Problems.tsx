import type { Exchange } from "../api/types";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { isByChoice } from "./outcome";
import { ScriptError } from "./ScriptError";

export function Problems({ exchange, onShowAuth }: { exchange: Exchange; onShowAuth: () => void }) {
  const { requestId, error, warnings, scripts } = exchange;
  const failedRun = error?.code === "script" ? scripts.find((run) => run.error) : undefined;
  return (
    <>
      {failedRun && <ScriptError requestId={requestId} run={failedRun} />}
      {error && !failedRun && (
        <Notice
          tone={isByChoice(error.code) ? "info" : "danger"}
          actions={error.code === "auth" && <Button onClick={onShowAuth}>Open Auth</Button>}
        >
          {error.message}
        </Notice>
      )}
      {[...new Set(warnings.map(({ message }) => message))].map((message) => (
        <Notice key={message} tone="warning">
          {message}
        </Notice>
      ))}
    </>
  );
}
