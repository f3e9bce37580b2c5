import { useMutation } from "@tanstack/react-query";
import { route } from "../../api/http";
import type { Reply } from "../../api/types";
import { formatCount } from "../../base/format";
import { ShowResponse } from "../../response/ShowResponse";
import { Button } from "../../ui/Button";
import { ErrorNotice } from "../../ui/Notice";
import { TryButton } from "../trying/TryButton";
import { useTrial } from "../trying/useTrial";
import { applyAll, canApplyAll, canTry, dueEdits, isFailedTest, isTest } from "./applying";
import { CheckLine } from "./CheckLine";

/** Tries or applies a reply's edits together, while several are left. */
export function AllEdits({ reply }: { reply: Reply }) {
  const all = useMutation({ mutationFn: applyAll });
  const trial = useTrial(route`/messages/${reply.id}/try`, reply.threadId);
  const due = dueEdits(reply);
  const leftOut = due.filter(isFailedTest).length;
  const verb = due.every(isTest) ? "Add" : "Apply";
  if (!canApplyAll(reply)) {
    // Applying one by one may have failed at the last.
    return due.length > leftOut && <ErrorNotice error={all.error} />;
  }
  return (
    <>
      <ErrorNotice error={all.error ?? trial.error} />
      <fieldset className="all-edits" aria-label="All edits">
        {trial.running && <p className="action-check working">Sending a copy…</p>}
        {trial.result && (
          <CheckLine check={trial.result.check}>
            <ShowResponse title="Tried: all edits" exchange={trial.result.exchange} />
          </CheckLine>
        )}
        {leftOut > 0 && <span className="hint">Without the {formatCount(leftOut, "failed test")}</span>}
        <div className="action-buttons">
          {due.every((edit) => canTry(reply, edit)) && <TryButton label="Try all" trial={trial} />}
          <Button disabled={all.isPending} onClick={() => all.mutate(reply)}>
            {leftOut > 0 ? `${verb} the other ${due.length - leftOut}` : `${verb} all`}
          </Button>
        </div>
      </fieldset>
    </>
  );
}
