import type { ScriptRun } from "../api/types";
import { SCRIPT_NAMES } from "../scripts/fields";
import { goToPlace, openScript } from "../scripts/jumps";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";

export function ScriptError({ requestId, run }: { requestId: string; run: ScriptRun }) {
  const { field, error } = run;
  const line = error?.line ?? 0;
  const action =
    line > 0 ? (
      <Button onClick={() => goToPlace(requestId, { run, line })}>Go to line {line}</Button>
    ) : (
      <Button onClick={() => openScript(requestId, field)}>Open script</Button>
    );
  return (
    <Notice tone="danger" actions={action}>
      The {SCRIPT_NAMES[field].toLowerCase()} script failed
      {field === "preRequestScript" ? ", so the request was not sent." : "."}
      <p className="script-error code">{error?.message}</p>
    </Notice>
  );
}
