import { useMutation } from "@tanstack/react-query";
import type { Action, Reply } from "../../api/types";
import { ToggleButton } from "../../ui/Button";
import { ErrorNotice, Notice } from "../../ui/Notice";
import { FileButton } from "../attachments/FileButton";
import { editUnsent } from "../unsent";
import { applyAction, asksForFile, hasEffect, undoApplied } from "./applying";
import { Preview } from "./Preview";
import { StatusBadge } from "./StatusBadge";
import { applyLabelOf, titleOf } from "./wording";

export function ActionCard({ reply, action }: { reply: Reply; action: Action }) {
  const { status, changeId, meta, value } = action;
  const title = titleOf(action);
  const toggle = useMutation({
    mutationFn: () => (changeId ? undoApplied(reply, changeId) : applyAction(reply, action)),
  });
  const appliedTogether = reply.actions.filter((other) => other.changeId === changeId).length > 1;
  const undoLabel = appliedTogether ? "Undo all" : "Undo";

  return (
    <fieldset className="action" aria-label={title}>
      <div className="action-head">
        <span className="action-title">{title}</span>
        <StatusBadge status={status} />
        {asksForFile(action) && (
          <FileButton label="Choose a file" onFile={(file) => editUnsent(reply.threadId, { file })} />
        )}
        {hasEffect(action) && (
          // One element for both, never disabled, so that it keeps the focus.
          <ToggleButton
            variant={changeId ? "plain" : "primary"}
            aria-disabled={toggle.isPending}
            onClick={() => toggle.isPending || toggle.mutate()}
          >
            {changeId ? undoLabel : applyLabelOf(action)}
          </ToggleButton>
        )}
      </div>
      <div className="notices">
        {meta.warning && <Notice tone="warning">{meta.warning}</Notice>}
        <ErrorNotice error={toggle.error} />
      </div>
      {hasEffect(action) ? (
        <Preview differences={action.preview} />
      ) : (
        value != null && (
          <p className="action-text">{typeof value === "string" ? value : JSON.stringify(value, null, 2)}</p>
        )
      )}
    </fieldset>
  );
}
