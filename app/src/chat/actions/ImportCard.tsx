import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import type { Action, ImportOffer, Reply } from "../../api/types";
import { keysOf } from "../../picker/groups";
import { PickerDialog } from "../../picker/PickerDialog";
import { describeOffer, nounOf, titleOfOffer } from "../../picker/wording";
import { Button, ToggleButton } from "../../ui/Button";
import { ErrorNotice, Notice } from "../../ui/Notice";
import { GLOBAL_THREAD } from "../threads";
import { undoApplied } from "./applying";
import { importOperations, proposeOperation } from "./importing";
import { StatusBadge } from "./StatusBadge";

/** The card of `import_now_openapi`, which offers any file of requests or variables, not only a spec. */
export function ImportCard({ reply, action }: { reply: Reply; action: Action }) {
  const { status, changeId, meta } = action;
  const offer = action.value as ImportOffer;
  const title = titleOfOffer(offer);
  const hasChoice = offer.operations.length > 1;
  const [picking, setPicking] = useState(false);
  const toggle = useMutation({
    mutationFn: () =>
      changeId ? undoApplied(reply, changeId) : importOperations(reply, action, keysOf(offer.operations)),
  });

  function openPicker() {
    toggle.reset();
    setPicking(true);
  }

  return (
    <fieldset className="action" aria-label={title}>
      <div className="action-head">
        <span className="action-title">{title}</span>
        <StatusBadge status={status} />
      </div>
      <p className="action-text hint">{describeOffer(offer)}</p>
      {status === "applied" && meta.result && <p className="action-text">{meta.result}</p>}
      <div className="notices">
        {meta.warning && <Notice tone="warning">{meta.warning}</Notice>}
        <ErrorNotice error={toggle.error} />
      </div>
      {/* Each button stays one element in all states, so that it keeps the focus. */}
      <div className="action-foot">
        <ToggleButton
          variant={changeId || hasChoice ? "plain" : "primary"}
          aria-disabled={toggle.isPending}
          onClick={() => toggle.isPending || toggle.mutate()}
        >
          {changeId ? "Undo" : wholeImportLabel(offer)}
        </ToggleButton>
        {hasChoice && (
          <Button variant={changeId ? "plain" : "primary"} disabled={toggle.isPending} onClick={openPicker}>
            {changeId ? "Import more" : `Choose ${nounOf(offer)}s`}
          </Button>
        )}
      </div>
      {picking && (
        <PickerDialog
          offer={offer}
          onImport={(keys) => importOperations(reply, action, keys)}
          onUse={reply.threadId === GLOBAL_THREAD ? undefined : (key) => proposeOperation(reply, action, key)}
          onClose={() => setPicking(false)}
        />
      )}
    </fieldset>
  );
}

function wholeImportLabel({ operations }: ImportOffer): string {
  if (operations.length === 0) {
    return "Apply";
  }
  return operations.length === 1 ? "Import" : "Import all";
}
